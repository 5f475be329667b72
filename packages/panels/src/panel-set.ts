import { willBeSupplied, type Layer, type LayerStage, type PlacedStrip } from '@heat-map/chart';
import { fingerprint, HeatMapError, MissingParamError, stepOf, type Cell, type Task } from '@heat-map/core';
import {
  samplesOf,
  type ChartChild,
  type ChildStrips,
  type HeatMap,
  type Picture,
  type PictureInput,
} from '@heat-map/heat-map/parts';
import type { Cursor } from './kinds/profile.ts';
import { PanelProperties } from './panel-properties.ts';
import { PanelReader, type PlacedPanel } from './panel-reader.ts';
import { readPanelSettings } from './panel-settings.ts';
import { PanelState } from './panel-state.ts';
import { panelStrip, type PreparedPanel } from './panel-strip.ts';

const isPanel = (element: Element): element is PanelProperties => element instanceof PanelProperties;
const isPlacedPanel = (strip: PlacedStrip): strip is PlacedPanel => 'panel' in strip;

/** The panels of one chart. They are its strips; as a layer, it only lays their readers over them. */
export class PanelSet implements ChartChild, Cursor {
  readonly chart: HeatMap;
  place?: Record<'x' | 'y', number>;
  private readonly states = new WeakMap<Element, PanelState>();
  private readonly readers = new Map<Element, PanelReader>();
  /** Rises with every change to a panel. */
  private revision = 0;

  static of(chart: HeatMap): PanelSet {
    return chart.childLayers?.find((child) => child instanceof PanelSet) ?? new PanelSet(chart);
  }

  private constructor(chart: HeatMap) {
    this.chart = chart;
    // The chart's own script may come after this one.
    (chart.childLayers ??= []).push(this);
    chart.addEventListener('heat-map-hover', ({ detail }) => detail.cell && this.follow(detail.cell));
  }

  private get panels(): PanelProperties[] {
    return [...this.chart.querySelectorAll('*')].filter(isPanel).filter(({ hidden }) => !hidden);
  }

  invalidate(): void {
    this.revision++;
    // As a change of the chart's own, it also lets the margins shrink again.
    this.chart.requestUpdate?.('childLayers', undefined);
  }

  async settled(): Promise<void> {
    await Promise.all(this.panels.map((panel) => this.states.get(panel)?.source.job.settled()));
  }

  *prepareStrips(input: PictureInput): Task<ChildStrips> {
    const { chart } = this;
    const samples = new Map<string, unknown>();
    const prepared: { type: string; panelFor(sized: PictureInput): PreparedPanel }[] = [];
    for (const element of this.panels) {
      const state = this.states.get(element) ?? new PanelState(element, chart, () => this.invalidate());
      this.states.set(element, state);
      const own = { ...input, warn: (message: string) => input.warn(`In <${element.localName}>: ${message}`) };
      try {
        const settings = yield* readPanelSettings(element, own);
        const rank = prepared.filter((other) => other.type === settings.type).length;
        const { sample, contentFor } = yield* state.data(settings, own, this, rank);
        const name = fingerprint([settings.type, settings.along, element.aggregate, element.field]);
        samples.set(name, sample);
        // Made once here, a content that is at fault is left out before the chart is laid out.
        const alone = contentFor([sample]);
        const key = fingerprint([this.revision, chart.revision, element, input.grid, input.theme.key]);
        const onDraw = (group: SVGGElement): void =>
          void (chart.shell?.overlay.contains(group) && (state.group = group));
        const panelFor = (sized: PictureInput): PreparedPanel => {
          const shared = sized.peerStrips && samplesOf(sized, name, sample);
          return {
            element,
            settings,
            content: shared ? contentFor(shared) : alone,
            key: key + fingerprint(shared),
            onDraw,
          };
        };
        prepared.push({ type: settings.type, panelFor });
      } catch (thrown) {
        if (!(thrown instanceof HeatMapError)) throw thrown;
        const isAwaited = thrown instanceof MissingParamError && willBeSupplied(chart, thrown.param);
        if (!isAwaited) input.warn(`A <${element.localName}> is not drawn. ${thrown.message}`);
      }
    }
    const panelsFor = (sized: PictureInput): PreparedPanel[] => prepared.map(({ panelFor }) => panelFor(sized));
    return {
      samples,
      inner: (sized, scales) =>
        panelsFor(sized).map((panel, index) =>
          panelStrip(`panel-${index}`, panel, sized, scales[panel.settings.along]),
        ),
      legends: (sized) => panelsFor(sized).flatMap(({ content }) => content.legend?.(sized) ?? []),
    };
  }

  create({ isOnScreen }: LayerStage): Task<Layer> {
    const show = (picture?: Picture): void => void (isOnScreen && this.showReaders(picture));
    return stepOf(() => ({ prepare: (frame) => stepOf(() => () => show(frame as Picture)), remove: show }));
  }

  private showReaders(picture?: Picture): void {
    const strips = picture?.layout.strips.filter(isPlacedPanel) ?? [];
    for (const [element, reader] of this.readers) {
      if (strips.some(({ panel }) => panel.element === element)) continue;
      reader.remove();
      this.readers.delete(element);
    }
    let previous: Element | undefined = this.chart.shell?.stage;
    for (const strip of strips) {
      const reader = this.readers.get(strip.panel.element) ?? new PanelReader(this.chart);
      this.readers.set(strip.panel.element, reader);
      // Moving an element would take its focus.
      if (!reader.element.parentNode) previous?.after(reader.element);
      previous = reader.element;
      reader.show(strip, picture as Picture);
    }
  }

  /** Draws the profiles again, and nothing else. */
  private follow({ col, row }: Cell): void {
    const { picture } = this.chart;
    if (!picture) return;
    this.place = { x: picture.grid.x.center(col), y: picture.grid.y.center(row) };
    for (const { panel, box, draw } of picture.layout.strips.filter(isPlacedPanel)) {
      const group = this.states.get(panel.element)?.group;
      if (panel.settings.type !== 'profile' || !group) continue;
      group.replaceChildren();
      draw?.(group, box);
    }
  }
}
