// The headers of Esri's, GRASS's and Surfer's ASCII grids.
import { checkSize, HeatMapError, type AxisDescription } from '@heat-map/core';
import { noDataTest } from '../../text/no-data.ts';

export type AsciiGridFormat = 'esri' | 'grass' | 'surfer';

interface Header {
  /** The format, as messages name it. */
  title: string;
  /** The number of characters before the values. */
  length: number;
  width: number;
  height: number;
  x: AxisDescription;
  y: AxisDescription;
  southFirst?: boolean;
  multiplier?: number;
  isNoData(value: number): boolean;
}

const ESRI_KEYWORD = /\s*(ncols|nrows|[xy]ll(?:corner|center)|cellsize|d[xy]|nodata_value)\s+(\S+)/giy;
const ESRI_NO_DATA = -9999;
const GRASS_KEYWORD = /\s*(north|south|east|west|rows|cols|null|type|multiplier|proj|zone)\s*:\s*(\S+)/giy;
/** Surfer blanks a node with this value or a higher one. */
const SURFER_BLANK = 1.7014e38;

export function parseNumber(token: string): number {
  return /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(token) ? Number(token.replace(',', '.')) : NaN;
}

/** GRASS writes latitudes and longitudes as `45:30:15N`. */
function parseCoordinate(token: string): number {
  const [, angle, hemisphere] = /^([\d.:]+)([nsew])$/i.exec(token) ?? [];
  if (!angle) return parseNumber(token);
  const degrees = angle.split(':').reduce((sum, part, place) => sum + Number(part) / 60 ** place, 0);
  return /[sw]/i.test(hemisphere) ? -degrees : degrees;
}

/** A header of keywords, each followed by its value, in any order. */
class Keywords {
  readonly title: string;
  readonly length: number;
  private readonly numbers: Map<string, number>;

  constructor(title: string, text: string, pattern: RegExp) {
    const entries = [...text.matchAll(pattern)];
    this.title = title;
    this.length = entries.reduce((sum, [whole]) => sum + whole.length, 0);
    this.numbers = new Map(entries.map(([, keyword, token]) => [keyword.toLowerCase(), parseCoordinate(token)]));
  }

  get(keyword: string): number | undefined {
    return this.numbers.get(keyword);
  }

  /** The number of the first of these keywords that has one. */
  need(...keywords: string[]): number {
    const value = keywords.map((keyword) => this.get(keyword)).find(Number.isFinite);
    if (value === undefined)
      throw new HeatMapError('parse', `The header of the ${this.title} has no number for ${keywords.join(' or ')}.`);
    return value;
  }
}

function readEsriHeader(text: string): Header {
  const keywords = new Keywords('Esri ASCII grid', text, ESRI_KEYWORD);
  const width = keywords.need('ncols');
  const height = keywords.need('nrows');
  checkSize(width, height);
  const [x, y] = ['x', 'y'].map((name) => {
    const step = keywords.need('cellsize', `d${name}`);
    const start = keywords.need(`${name}llcorner`, `${name}llcenter`);
    return { step, origin: keywords.get(`${name}llcorner`) === undefined ? start - step / 2 : start };
  });
  const isNoData = noDataTest([keywords.get('nodata_value') ?? ESRI_NO_DATA]);
  return { title: keywords.title, length: keywords.length, width, height, x, y, isNoData };
}

function readGrassHeader(text: string): Header {
  const keywords = new Keywords('GRASS ASCII grid', text, GRASS_KEYWORD);
  const width = keywords.need('cols');
  const height = keywords.need('rows');
  checkSize(width, height);
  const [west, east, south, north] = ['west', 'east', 'south', 'north'].map((side) => keywords.need(side));
  return {
    title: keywords.title,
    length: keywords.length,
    width,
    height,
    x: { origin: west, step: (east - west) / width },
    y: { origin: south, step: (north - south) / height },
    multiplier: keywords.get('multiplier'),
    isNoData: noDataTest([keywords.get('null') ?? NaN]),
  };
}

/** `DSAA`, then the size, and the ranges of x, y and the values. The ranges run between the outermost nodes. */
function readSurferHeader(text: string): Header {
  const title = 'Surfer ASCII grid';
  const [header = ''] = /^\s*DSAA(\s+\S+){8}/.exec(text) ?? [];
  const numbers = header.trim().split(/\s+/).slice(1).map(parseNumber);
  if (numbers.length === 0 || !numbers.every(Number.isFinite))
    throw new HeatMapError('parse', `The header of the ${title} should have eight numbers after DSAA.`);
  const [width, height, west, east, south, north] = numbers;
  checkSize(width, height);
  const aroundNodes = (first: number, last: number, count: number): AxisDescription => {
    const step = count > 1 ? (last - first) / (count - 1) : 1;
    return { origin: first - step / 2, step };
  };
  return {
    title,
    length: header.length,
    width,
    height,
    x: aroundNodes(west, east, width),
    y: aroundNodes(south, north, height),
    southFirst: true,
    isNoData: (value) => value >= SURFER_BLANK,
  };
}

export const HEADER_READERS: Record<AsciiGridFormat, (text: string) => Header> = {
  esri: readEsriHeader,
  grass: readGrassHeader,
  surfer: readSurferHeader,
};
