import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { indexOfValue, labelOf, type Input } from './input.ts';

type Edit = (value: NonNullable<Input['value']>) => void;

function selectTemplate({ options, value }: Input, edit: Edit): TemplateResult {
  return html`<select
    id="input"
    part="input"
    ?disabled=${value === undefined}
    @change=${(event: Event) => edit(options[(event.target as HTMLSelectElement).selectedIndex].value)}
  >
    ${options.map(
      (option) =>
        html`<option value=${labelOf(option.value)} .selected=${live(labelOf(option.value) === labelOf(value))}>
          ${option.label}
        </option>`,
    )}
  </select>`;
}

/** A slider whose steps are the options, however unevenly they lie. */
function stopsTemplate(input: Input, edit: Edit): TemplateResult {
  const { options, value } = input;
  return html`<input
      id="input"
      part="input"
      type="range"
      min="0"
      max=${options.length - 1}
      aria-valuetext=${labelOf(value)}
      .value=${live(String(indexOfValue(input)))}
      @input=${({ target }: Event) => edit(options[(target as HTMLInputElement).valueAsNumber].value)}
    /><output part="output" for="input" aria-hidden="true">${labelOf(value)}</output>`;
}

function numberTemplate({ type, value, min, max, step, dated }: Input, edit: Edit): TemplateResult {
  const onInput = ({ target }: Event): void => {
    const { valueAsNumber } = target as HTMLInputElement;
    // Half-typed text such as "-" is no number yet.
    if (Number.isFinite(valueAsNumber)) edit(dated ? new Date(valueAsNumber) : valueAsNumber);
  };
  // Rewriting a number that is being typed would move the caret.
  const show = (element?: Element): void => {
    const input = element as HTMLInputElement | undefined;
    if (input && input.valueAsNumber !== Number(value)) input.valueAsNumber = Number(value);
  };
  return html`<input
      id="input"
      part="input"
      type=${type}
      min=${min ?? nothing}
      max=${max ?? nothing}
      step=${step ?? 'any'}
      aria-valuetext=${dated ? labelOf(value) : nothing}
      ?disabled=${value === undefined}
      ${ref(show)}
      @input=${onInput}
    />${
      type === 'range' ? html`<output part="output" for="input" aria-hidden="true">${labelOf(value)}</output>` : nothing
    }`;
}

export function inputTemplate(input: Input, edit: Edit): TemplateResult {
  const { type, value, options } = input;
  const onText = ({ target }: Event): void => edit((target as HTMLInputElement).value);
  if (type === 'select') return selectTemplate(input, edit);
  if (input.hasStops) return stopsTemplate(input, edit);
  if (type === 'range' || type === 'number') return numberTemplate(input, edit);
  if (type === 'textarea')
    return html`<textarea id="input" part="input" .value=${live(labelOf(value))} @input=${onText}></textarea>`;
  if (type === 'checkbox') {
    return html`<input
      id="input"
      part="input"
      type="checkbox"
      .checked=${live(value === true)}
      @change=${({ target }: Event) => edit((target as HTMLInputElement).checked)}
    />`;
  }
  return html`<input
      id="input"
      part="input"
      type="text"
      list=${options.length > 0 ? 'known' : nothing}
      ?disabled=${value === undefined}
      .value=${live(labelOf(value))}
      @input=${onText}
    />
    <datalist id="known">${options.map(({ label }) => html`<option value=${label}></option>`)}</datalist>`;
}
