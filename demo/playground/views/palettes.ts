import { namedPalette, PALETTE_NAMES, toCss } from '@heat-map/core';
import { range } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Figure } from '../figure.ts';

const COMMON = [
  'viridis',
  'magma',
  'cividis',
  'turbo',
  'blues',
  'ylorrd',
  'greys',
  'rdbu',
  'coolwarm',
  'brbg',
  'tableau10',
];
const OTHERS = PALETTE_NAMES.filter((name) => !COMMON.includes(name)).sort();
const STOPS = 24;

function gradientOf(name: string): string {
  const { colors = [], isScheme } = namedPalette(name) ?? {};
  const stops = isScheme
    ? colors.map((color, at) => `${toCss(color)} ${(100 * at) / colors.length}% ${(100 * (at + 1)) / colors.length}%`)
    : range(STOPS).map((stop) => toCss(colors[Math.round((stop * (colors.length - 1)) / (STOPS - 1))]));
  return `linear-gradient(to right, ${stops.join()})`;
}

const GRADIENTS = new Map(PALETTE_NAMES.map((name) => [name, gradientOf(name)]));

/** Radio buttons, so that the arrow keys try one palette after another. */
export function palettes(figure: Figure): TemplateResult {
  const swatch = (name: string): TemplateResult =>
    html`<label class="swatch">
      <input
        type="radio"
        name="palette"
        .checked=${live((figure.settings.palette ?? '') === name)}
        style=${styleMap({ backgroundImage: GRADIENTS.get(name) })}
        @change=${() => figure.set({ palette: name })}
      />${name || 'automatic'}
    </label>`;
  return html`<fieldset>
    <legend>Palette <code>palette</code></legend>
    <div class="swatches">${['', ...COMMON].map(swatch)}</div>
    <details>
      <summary>${OTHERS.length} more palettes</summary>
      <div class="swatches">${OTHERS.map(swatch)}</div>
    </details>
  </fieldset>`;
}
