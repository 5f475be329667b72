// The inputs that set attributes.
import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Figure } from '../figure.ts';
import type { Option } from '../options.ts';
import { appliesTo } from '../settings.ts';

export type Choices = (readonly [value: string, label: string])[];

export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

export const labelFor = (id: string, label: string, attribute: string): TemplateResult =>
  html`<label for=${id}>${label} <code>${attribute}</code></label>`;

export function select(id: string, choices: Choices, chosen: string, choose: (value: string) => void): TemplateResult {
  return html`<select id=${id} @change=${(event: Event) => choose(valueOf(event))}>
    ${choices.map(([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`)}
  </select>`;
}

function control(figure: Figure, { name, label, choices, isFlag, example, hints }: Option): TemplateResult {
  const id = `set-${name}`;
  const value = figure.settings[name] ?? '';
  const caption = labelFor(id, label, name === 'surface' ? 'heat-map-surface' : name);
  if (isFlag) {
    const toggle = (): void => figure.set({ [name]: value ? undefined : true });
    return html`<div class="flag">
      <input id=${id} type="checkbox" .checked=${live(value === true)} @change=${toggle} />${caption}
    </div>`;
  }
  if (choices) {
    const choose = (chosen: string): void => figure.set({ [name]: chosen });
    // A message's advice may set a value that is not on the list.
    const listed = Object.entries(String(value) in choices ? choices : { ...choices, [String(value)]: String(value) });
    return html`<div>${caption}${select(id, listed, String(value), choose)}</div>`;
  }
  return html`<div>
    ${caption}
    <input
      id=${id}
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      placeholder=${example ?? ''}
      list=${ifDefined(hints && `${id}-hints`)}
      .value=${live(String(value))}
      @input=${(event: Event) => figure.set({ [name]: valueOf(event) }, { isTyping: true })}
    />
    ${hints ? html`<datalist id="${id}-hints">${hints.map((hint) => html`<option value=${hint}></option>`)}</datalist>` : nothing}
  </div>`;
}

export function controls(figure: Figure, options: Option[]): unknown {
  const { settings } = figure;
  const offered = options.filter(
    ({ name, suits }) => appliesTo(settings, name) && (settings[name] !== undefined || (suits?.(figure) ?? true)),
  );
  return repeat(
    offered,
    ({ name }) => name,
    (option) => control(figure, option),
  );
}
