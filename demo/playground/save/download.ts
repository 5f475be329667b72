import { messageOf } from '@heat-map/core';
import type { Figure } from '../figure.ts';
import { stemOf } from '../source.ts';
import { pageOf } from './page.ts';

export type Ending = 'png' | 'svg' | 'csv' | 'html';

/** Sharp enough for a slide, whatever the screen. */
const LEAST_SCALE = 2;
/** Long enough for the browser to have begun the download. */
const URL_LIFE_MS = 60_000;

function saveBlob(blob: Blob, download: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
}

export async function download(figure: Figure, ending: Ending): Promise<void> {
  // The grid must not be saved over the table that it came from.
  const fileName = `${stemOf(figure.source)}${ending === 'csv' ? '-grid' : ''}.${ending}`;
  figure.tell(`Making ${fileName}…`);
  try {
    await figure.settled();
    const { chart, tag, source } = figure;
    // After an error the chart still holds its last good picture, which is not what the settings say.
    if (chart.error || !chart.grid) throw chart.error ?? new Error('Nothing is drawn.');
    if (ending === 'html') saveBlob(await pageOf(tag, source, (await chart.describe()).format), fileName);
    else await chart.download(fileName, { scale: Math.max(devicePixelRatio, LEAST_SCALE) });
    figure.tell(`Saved ${fileName}.`);
  } catch (thrown) {
    figure.tell(`${fileName} was not saved. ${messageOf(thrown)}`);
  }
}
