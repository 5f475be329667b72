import { keyword, numeric, scripted, text } from '@heat-map/chart';
import type { Format, PaletteEntry, Setting } from '@heat-map/core';
import type { Data, ReadOptions } from '@heat-map/data';
import { ReactiveElement } from '@lit/reactive-element';

export class PanelProperties extends ReactiveElement {
  /**
   * What the panel shows. `bars` and `line` sum up each column or row, `profile` plots the one under the pointer,
   * `dendrogram` draws the tree of a clustered axis, and `colors` colours each by a `field`.
   */
  @keyword type: Setting<'bars' | 'line' | 'profile' | 'dendrogram' | 'colors'> = 'bars';
  /** Where the panel stands. At the top or bottom it describes the columns; at the left or right, the rows. */
  @keyword side: Setting<'top' | 'right' | 'bottom' | 'left'> = 'top';
  /**
   * The panel's thickness in CSS pixels, up to 30% of the chart.
   * @default 56; 64 for a profile; 12 for colours
   */
  @numeric size?: Setting<number>;
  /** The panel's title. */
  @text heading?: string | null;
  /**
   * The format of the panel's values.
   * @default automatic
   */
  @text format?: Format;
  /**
   * The CSS colour of the bars, line or branches.
   * @default that of the text
   */
  @text color?: string | null;
  /**
   * For `bars` and `line`: how the cells of each column or row are combined.
   * @default `sum`
   */
  @text aggregate?: ReadOptions['aggregate'];
  /**
   * For `type="colors"`: what to colour by. Name a field of the chart's records, a label column, a row of headings or a
   * field of the panel's own data, or give a formula.
   */
  @text field?: string | null;
  /**
   * For `type="colors"`: the colours, in any form that the chart's `palette` takes.
   * @default automatic
   */
  @text palette?: Setting<string | readonly PaletteEntry[]>;
  /**
   * For `type="colors"`: whether the field holds numbers or categories.
   * @default `category` for names, and for up to 12 different whole numbers
   */
  @text valueType?: ReadOptions['valueType'];
  /**
   * For `type="colors"`: the order of the categories. Give a list of their names, or `label` to sort them by name.
   * @default as first seen
   */
  @text valueOrder?: ReadOptions['valueOrder'];
  /**
   * For `type="colors"`: `none` hides the panel's legend.
   * @default shown
   */
  @text legend?: Setting<'none'>;
  /** For `type="colors"`: the address of a table that has a row for each of the chart's columns or rows, by name. */
  @text src?: string | null;
  /**
   * For `type="colors"`: such a table, given by a script. It is used in preference to `src` and to a child `<script>`.
   */
  @scripted data?: Data | null;
}
