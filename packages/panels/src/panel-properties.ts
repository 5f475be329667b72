import { keyword, numeric, scripted, text } from '@heat-map/chart';
import type { Format, PaletteEntry, Setting } from '@heat-map/core';
import type { Data, ReadOptions } from '@heat-map/data';
import { ReactiveElement } from '@lit/reactive-element';

export class PanelProperties extends ReactiveElement {
  /** `bars` (default), `line`, `profile`, `dendrogram` or `colors`. */
  @keyword type: Setting<'bars' | 'line' | 'profile' | 'dendrogram' | 'colors'> = 'bars';
  /** `top` (default), `right`, `bottom` or `left`. At the top and bottom it is about the columns, and at the sides the rows. */
  @keyword side: Setting<'top' | 'right' | 'bottom' | 'left'> = 'top';
  /** How deep it is, in CSS pixels; at most 30% of the chart. */
  @numeric size?: Setting<number>;
  /** What it shows, in words. */
  @text heading?: string | null;
  /** The format of its values. */
  @text format?: Format;
  /** The CSS colour of its bars, line or branches. */
  @text color?: string | null;
  /** For `bars` and `line`: how a column's or row's cells combine, as on the chart; `sum` by default. */
  @text aggregate?: ReadOptions['aggregate'];
  /** For `colors`: a field or formula of the records, a label column, a row of headings, or a field of its own data. */
  @text field?: string | null;
  /** For `colors`: as on the chart. */
  @text palette?: Setting<readonly PaletteEntry[]>;
  /** For `colors`: `number` or `category`. By default names, and up to 12 different whole numbers, are categories. */
  @text valueType?: ReadOptions['valueType'];
  /** For `colors`: the order of the categories, as on the chart. */
  @text valueOrder?: ReadOptions['valueOrder'];
  /** For `colors`: `none` hides its legend. */
  @text legend?: Setting<'none'>;
  /** For `colors`: the address of a table with a row for each of the chart's names. */
  @text src?: string | null;
  /** For `colors`: that table itself. Wins over `src`, which wins over a child `<script>`. */
  @scripted data?: Data | null;
}
