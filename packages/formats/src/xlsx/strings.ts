import { Pacer, type Task } from '@heat-map/core';
import type { XmlCursor } from './xml.ts';

/** Joins the runs of a shared or inline string. Phonetic hints are no part of it. */
export function readString(xml: XmlCursor): string {
  const parent = xml.name;
  let text = '';
  while (xml.nextIn(parent)) {
    if (xml.name === 't') text += xml.text();
    else if (xml.name === 'rPh') while (xml.nextIn('rPh'));
  }
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))).trim();
}

export function* readSharedStrings(xml: XmlCursor): Task<string[]> {
  const strings: string[] = [];
  const pacer = new Pacer(2000);
  for (const root = xml.root(); xml.nextIn(root);) {
    if (xml.name === 'si') strings.push(readString(xml));
    if (pacer.due()) yield;
  }
  return strings;
}
