// A layer's source: its own, or else the one that its chart has opened.
import {
  DataSource,
  hasOwnSource,
  Problems,
  readRefreshInterval,
  Refresh,
  sourceOfChild,
  type DataHost,
} from '@heat-map/chart';
import { ignoreWarning, isUnset, Memo } from '@heat-map/core';
import { OpenedSource, OPTION_NAMES } from '@heat-map/data';
import type { HeatMap } from '@heat-map/heat-map/parts';
import { LayerProperties } from './layer-properties.ts';
import { readType, type LayerType } from './layer-settings.ts';

/** These say what the chart's values are, so a layer on the same data does not take them over. */
const ABOUT_VALUES: string[] = [
  ...['value', 'valueType', 'valueOrder', 'aggregate', 'empty', 'labelField', 'bandwidth', 'correlate'],
  ...['normalization', 'mask', 'blurSigma', 'xOrder', 'yOrder', 'xLinkage', 'yLinkage', 'yReverse', 'params'],
];

export class LayerData {
  readonly source: DataSource;
  private readonly layer: LayerProperties;
  private readonly chart: HeatMap;
  private readonly shared = new Memo<OpenedSource>();
  private readonly refresh: Refresh;
  private standIns: Partial<DataHost> = {};

  constructor(layer: LayerProperties, chart: HeatMap, problems: Problems, loaded: () => void) {
    this.layer = layer;
    this.chart = chart;
    this.refresh = new Refresh(layer, () => {
      if (!layer.isConnected) return;
      this.source.expire('refresh');
      this.sync();
    });
    this.source = sourceOfChild(
      layer,
      chart,
      () => this.standIns,
      problems,
      () => {
        this.refresh.note(problems.error);
        if (layer.src) this.refresh.schedule(readRefreshInterval(layer, ignoreWarning) ?? 0);
        loaded();
      },
    );
  }

  /** The chart's options for all that the layer leaves unsaid, with the chart's opened data. */
  private inherited(type: LayerType): Partial<DataHost> {
    const { layer } = this;
    const { dataset, options = {} } = this.chart.source.basis ?? {};
    const hasOwnCells = !isUnset(layer.gridding) || !isUnset(layer.aggregate);
    const isTaken = (name: string): boolean => {
      if (name === 'value' || name === 'aggregate')
        return type === 'contours' ? !hasOwnCells && isUnset(layer.value) : name === 'value';
      if (name === 'gridding' || name === 'bandwidth')
        return options.gridding !== 'density' || (!hasOwnCells && isUnset(layer.value));
      if (/^[xy](Bins|Step|Origin)$/.test(name))
        return isUnset(layer.gridding) || /-of-/.test(String(Reflect.get(options, name)));
      return !ABOUT_VALUES.includes(name);
    };
    const names = OPTION_NAMES.filter(
      (name) => isTaken(name) && (isUnset(Reflect.get(layer, name)) || Reflect.get(layer, name) === false),
    );
    const data = dataset && this.shared.get([dataset, dataset.grid?.store.version], () => new OpenedSource(dataset));
    return { ...Object.fromEntries(names.map((name) => [name, options[name]])), data };
  }

  /** Starts loading if anything has changed. */
  sync(): void {
    const { layer, chart } = this;
    const type = readType(layer, ignoreWarning);
    const own = { opensOnly: type !== 'contours', keepsJson: type === 'geo' || undefined, view: chart.view };
    const logs = (['xType', 'yType'] as const).filter((name) => chart[name] === 'log' && isUnset(layer[name]));
    const scales = Object.fromEntries(logs.map((name) => [name, 'log']));
    this.standIns = hasOwnSource(layer) || type === 'geo' ? { ...scales, ...own } : { ...this.inherited(type), ...own };
    this.source.sync();
  }
}
