import { dressedNumber, infinityIn } from './numbers.ts';

/** The number that starts a quantity or a range, such as `0.5 mg` or `(-10, -5]`, but not a version such as 3.9.1. */
const LEADING_NUMBER = /^[[(<>≤≥]? ?([-+−]?(?:(?:\d*\.)?\d+|inf))(?![.,]?\d)/i;

function numberOf(label: string): number {
  const withPoint = infinityIn(label) ?? dressedNumber(label, '.');
  return Number.isNaN(withPoint) ? dressedNumber(label, ',') : withPoint;
}

/** The indices of labels in ascending order: numbers by value, and then the rest as the language sorts them. */
export function orderByLabel(labels: readonly string[], lang: string): number[] {
  const leading = labels.map((label) => LEADING_NUMBER.exec(label)?.[1]);
  const plain = labels.map(numberOf);
  const numbers =
    plain.some(Number.isNaN) && leading.every((number) => number !== undefined) ? leading.map(numberOf) : plain;
  const { compare } = new Intl.Collator(lang, { numeric: true });
  const isText = (index: number): number => Number(Number.isNaN(numbers[index]));
  return labels
    .map((_, index) => index)
    .sort((a, b) => isText(a) - isText(b) || numbers[a] - numbers[b] || compare(labels[a], labels[b]));
}
