import { saveAs } from '@heat-map/chart';
import { messageOf } from '@heat-map/core';
import type { Figure } from '../figure.ts';
import { stemOf } from '../source.ts';
import { pageOf } from './page.ts';

export type Ending = 'png' | 'svg' | 'csv' | 'html';

/** Sharp enough for a slide, whatever the screen. */
const LEAST_SCALE = 2;

export async function download(figure: Figure, ending: Ending): Promise<void> {
  // The grid must not be saved over the table that it came from.
  const fileName = `${stemOf(figure.source)}${ending === 'csv' ? '-grid' : ''}.${ending}`;
  figure.tell(`Making ${fileName}…`);
  try {
    await figure.settled();
    const { chart, tag, source } = figure;
    // After an error the chart still holds its last good picture, which is not what the settings say.
    if (chart.error || !chart.grid) throw chart.error ?? new Error('Nothing is drawn.');
    if (ending === 'html') await saveAs(fileName, async () => pageOf(tag, source, (await chart.describe()).format));
    else await chart.download(fileName, { scale: Math.max(devicePixelRatio, LEAST_SCALE) });
    figure.tell(`Saved ${fileName}.`);
  } catch (thrown) {
    figure.tell(`${fileName} was not saved. ${messageOf(thrown)}`);
  }
}
