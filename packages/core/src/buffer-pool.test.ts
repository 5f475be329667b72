import { expect, test, vi } from 'vitest';
import { offerBuffer, takeBuffer, withdrawBuffer } from './buffer-pool.ts';

test('the owner of an offered buffer hears when it is taken, and can withdraw it until then', () => {
  const buffer = new ArrayBuffer(800);
  const onTaken = vi.fn();
  offerBuffer(buffer, onTaken);
  withdrawBuffer(buffer);
  expect(takeBuffer(800) === buffer).toBe(false);
  expect(onTaken).not.toHaveBeenCalled();

  offerBuffer(buffer, onTaken);
  expect([takeBuffer(800) === buffer, takeBuffer(800) === buffer]).toEqual([true, false]);
  expect(onTaken).toHaveBeenCalledOnce();
});
