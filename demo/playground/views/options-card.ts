import { ROLES } from '@heat-map/data/inspect';
import { html, type TemplateResult } from 'lit';
import type { Figure } from '../figure.ts';
import { COLOR_OPTIONS, FIELD_OPTIONS, FURTHER_GROUPS } from '../options.ts';
import { controls } from './controls.ts';
import { fieldControl } from './fields.ts';
import { palettes } from './palettes.ts';

export function optionsCard(figure: Figure): TemplateResult {
  const groups = Object.entries(FURTHER_GROUPS).map(([title, options]) => {
    const count = options.filter(({ name }) => figure.settings[name]).length;
    return html`<details class="group">
      <summary>${title} <span>${count > 0 ? `${count} set` : ''}</span></summary>
      <div class="controls">${controls(figure, options)}</div>
    </details>`;
  });
  return html`<section class="card" id="options" aria-labelledby="options-title">
    <h2 id="options-title">What to draw</h2>
    <div class="controls">${ROLES.map((role) => fieldControl(figure, role))}${controls(figure, FIELD_OPTIONS)}</div>
    <details class="group" open>
      <summary>Colours</summary>
      ${palettes(figure)}
      <div class="controls">${controls(figure, COLOR_OPTIONS)}</div>
    </details>
    ${groups}
  </section>`;
}
