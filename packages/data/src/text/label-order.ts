import { dressedNumber, infinityIn } from './numbers.ts';

/** A number at the start of a label, and the unit after it. */
const QUANTITY = /^([-+−]?(?:\d*\.)?\d+)(\s*[^\d.,]*)$/;

function numberOf(label: string): number {
  const withPoint = infinityIn(label) ?? dressedNumber(label, '.');
  return Number.isNaN(withPoint) ? dressedNumber(label, ',') : withPoint;
}

/** The indices of labels in ascending order: numbers by value, and then the rest as the language sorts them. */
export function orderByLabel(labels: readonly string[], lang: string): number[] {
  const quantities = labels.map((label) => QUANTITY.exec(label));
  const haveOneUnit = quantities.every((quantity) => quantity && quantity[2] === quantities[0]?.[2]);
  const numbers = labels.map((label, index) => numberOf(haveOneUnit ? (quantities[index]?.[1] as string) : label));
  const { compare } = new Intl.Collator(lang, { numeric: true });
  const isText = (index: number): number => Number(Number.isNaN(numbers[index]));
  return labels
    .map((_, index) => index)
    .sort((a, b) => isText(a) - isText(b) || numbers[a] - numbers[b] || compare(labels[a], labels[b]));
}
