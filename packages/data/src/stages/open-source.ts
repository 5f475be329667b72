import { waitFor, type Task } from '@heat-map/core';
import { headOf, refuseUnsupported, refuseUnsupportedText, unpack } from '../formats/bytes.ts';
import type { Dataset } from '../formats/dataset.ts';
import { blocksOf, decode, type Blocks } from '../formats/decode.ts';
import { optionsUpTo } from '../options/option-stages.ts';
import type { Reading } from '../options/reading.ts';
import { BINARY_FORMATS, DELIMITED_TEXT, TEXT_FORMATS } from './format-list.ts';
import { openValue } from './open-value.ts';

function* openText(blocks: Blocks, reading: Reading): Task<Dataset> {
  const head = blocks[0]?.trimStart().slice(0, 200) ?? '';
  refuseUnsupportedText(head);
  const format = TEXT_FORMATS.find(({ recognises }) => recognises(head)) ?? DELIMITED_TEXT;
  return { format: format.name, ...(yield* format.open(blocks, reading)) };
}

function* openBytes(bytes: Uint8Array, reading: Reading): Task<Dataset> {
  const format = BINARY_FORMATS.find(({ recognises }) => recognises(headOf(bytes)));
  if (format) return { format: format.name, ...(yield* format.open(bytes, reading)) };
  refuseUnsupported(bytes);
  return yield* openText(yield* decode(bytes, reading.options.encoding, reading.warn), reading);
}

/** Recognises a source by its content, and opens it. */
export function* openSource(source: unknown, given: Reading): Task<Dataset> {
  const reading = { ...given, options: optionsUpTo('open', given.options) };
  if (source === null || source === undefined) return {};
  if (typeof source === 'string') return yield* openText(blocksOf(source), reading);
  if (source instanceof Blob || source instanceof Uint8Array || source instanceof ArrayBuffer)
    return yield* openBytes(yield* waitFor(unpack(source, reading)), reading);
  return yield* openValue(source, reading);
}
