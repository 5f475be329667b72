// What one panel keeps from one drawing to the next.
import { DataSource, hasOwnSource, Problems, sourceOfChild } from '@heat-map/chart';
import { fingerprint, HeatMapError, isUnset, Memo, type Extent, type Task } from '@heat-map/core';
import { coordinateNames, entriesByName, lineEntries, startReading, type LineEntries } from '@heat-map/data';
import type { HeatMap, PictureInput } from '@heat-map/heat-map/parts';
import { colorsData } from './kinds/colors.ts';
import { dendrogramContent } from './kinds/dendrogram.ts';
import { marginalData } from './kinds/marginal.ts';
import { profileData, type Cursor } from './kinds/profile.ts';
import type { Branch } from './kinds/tree.ts';
import type { PanelData } from './panel-content.ts';
import { PanelProperties } from './panel-properties.ts';
import type { PanelSettings } from './panel-settings.ts';

interface Entries {
  entries: LineEntries;
  warnings: string[];
}

export class PanelState {
  /** The group that it is drawn in on screen. */
  group?: SVGGElement;
  private readonly panel: PanelProperties;
  private readonly chart: HeatMap;
  private readonly problems = new Problems(() => {});
  readonly source: DataSource;
  private readonly memos = {
    marginal: new Memo<Float64Array>(),
    extent: new Memo<Extent>(),
    branches: new Memo<Branch[]>(),
    entries: new Memo<Entries>(),
  };

  constructor(panel: PanelProperties, chart: HeatMap, loaded: () => void) {
    this.panel = panel;
    this.chart = chart;
    this.source = sourceOfChild(panel, chart, () => ({ opensOnly: true, valueType: undefined }), this.problems, loaded);
  }

  /** Empty while its own data is on the way. */
  private *entries(along: 'x' | 'y', { grid, settings, warn }: PictureInput): Task<LineEntries> {
    const { panel, source, chart } = this;
    const hasOwnData = hasOwnSource(panel);
    const { field } = panel;
    if (isUnset(field)) throw new HeatMapError('field', 'A panel of colours needs a field.');
    if (hasOwnData) source.sync();
    if (hasOwnData && this.problems.error && !source.loading) throw this.problems.error;
    const { dataset, options } =
      (hasOwnData ? { dataset: source.opened?.dataset, options: source.request?.options } : chart.source.basis) ?? {};
    if (!dataset || !options) return new Array<undefined>(grid[along].length).fill(undefined);
    const { entries, warnings } = yield* this.memos.entries.run(
      [grid, along, field, dataset, fingerprint(chart.params)],
      function* () {
        const found: string[] = [];
        const reading = startReading({ ...options, params: chart.params }, (message) => found.push(message));
        const names = coordinateNames(grid[along], settings.locale.zone);
        const task = hasOwnData
          ? entriesByName(dataset, names, field, reading)
          : lineEntries(dataset, grid, along, field, reading);
        return { entries: yield* task, warnings: found };
      },
    );
    for (const message of warnings) warn(message);
    return entries;
  }

  /** `rank` counts the panels of its type before it. */
  *data(settings: PanelSettings, input: PictureInput, cursor: Cursor, rank: number): Task<PanelData> {
    const { panel, memos } = this;
    if (settings.type === 'dendrogram') {
      const content = dendrogramContent(settings, input, memos.branches);
      return { sample: undefined, contentFor: () => content };
    }
    if (settings.type === 'profile') return yield* profileData(settings, input, cursor, memos.extent);
    if (settings.type !== 'colors') return yield* marginalData(panel, settings, input, memos.marginal);
    return yield* colorsData(panel, settings, input, yield* this.entries(settings.along, input), rank);
  }
}
