// The formats of files. The first that recognises a file's start opens it.
import type { Task } from '@heat-map/core';
import type { Dataset } from '../formats/dataset.ts';
import type { Blocks } from '../formats/decode.ts';
import { looksLikeJson, parseJson } from '../formats/json/parse-json.ts';
import type { Reading } from '../options/reading.ts';
import { asciiGridPart, dimensionsPart, npyPart, tablesPart } from './data-parts.ts';
import { openValue } from './open-value.ts';

interface FileFormat<Content> {
  name: NonNullable<Dataset['format']>;
  /** `head` is the first bytes, a character each, or the start of the text. */
  recognises(head: string): boolean;
  open(content: Content, reading: Reading): Task<Dataset>;
}

function asciiGrid(name: 'esri' | 'grass' | 'surfer', start: RegExp): FileFormat<Blocks> {
  return {
    name,
    recognises: (head) => start.test(head),
    *open(blocks, { warn }) {
      return { grid: yield* (yield* asciiGridPart.use()).readAsciiGrid(name, blocks, warn) };
    },
  };
}

export const BINARY_FORMATS: FileFormat<Uint8Array>[] = [
  {
    name: 'npy',
    recognises: (head) => head.startsWith('\x93NUMPY'),
    *open(bytes) {
      const { matrixOf, readNpy } = yield* npyPart.use();
      const array = yield* readNpy(bytes);
      const grid = yield* matrixOf(array);
      return grid ? { grid } : { variables: [(yield* dimensionsPart.use()).variableOfNpy('', array)] };
    },
  },
];

export const TEXT_FORMATS: FileFormat<Blocks>[] = [
  {
    name: 'json',
    recognises: looksLikeJson,
    *open(blocks, reading) {
      return yield* openValue(yield* parseJson(blocks, reading.warn), reading);
    },
  },
  // The keywords of these headers may come in any order.
  asciiGrid('esri', /^((n(cols|rows)|[xy]ll(corner|center)|cellsize|d[xy]|nodata_value)\s+[-+.\dn]\S*\s+){2}/i),
  asciiGrid('grass', /^((north|south|east|west|rows|cols|proj|zone)\s*:\s*\S+\s+){4}/i),
  asciiGrid('surfer', /^DSAA\s/),
];

/** Any other text. */
export const DELIMITED_TEXT: FileFormat<Blocks> = {
  name: 'csv',
  recognises: () => true,
  *open(blocks, { options }) {
    const { readTextSheet, refuseUnsupportedText } = yield* tablesPart.use();
    refuseUnsupportedText(blocks[0]?.trimStart().slice(0, 200) ?? '');
    return { table: yield* readTextSheet(blocks, options) };
  },
};
