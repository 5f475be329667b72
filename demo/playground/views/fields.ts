// The lists that x, y and the value are chosen from.
import { isFormula } from '@heat-map/core';
import type { Role } from '@heat-map/data/inspect';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { chooseAxis, chooseVariable } from '../corrections.ts';
import type { Figure } from '../figure.ts';
import type { Arrays, Preview } from '../preview/preview.ts';
import type { Settings } from '../settings.ts';
import { labelFor, select, valueOf, type Choices } from './controls.ts';

const LABELS = { x: 'Columns', y: 'Rows', value: 'Colour' };
const MOST_LISTED = 2000;
const FORMULA = '=';

interface Offer {
  choices: Choices;
  /** The label of the first choice, which sets nothing. */
  none: string;
  /** The field or variable that is drawn now, from which a formula starts. */
  inUse?: string;
  takesFormula?: boolean;
}

function automatic(isSet: boolean, inUse?: string): string {
  if (isSet) return 'Automatic';
  return inUse === undefined ? 'Choose…' : `Automatic: ${inUse || 'unnamed'}`;
}

function arraysOffer(role: Role, { variables, chosen, dimensions }: Arrays, settings: Settings): Offer {
  const named = role === 'value' ? variables.filter(({ name }) => name) : dimensions;
  const inUse = role === 'value' ? chosen : dimensions.find(({ use }) => use === role)?.name;
  return {
    choices: named.map(({ name }) => [name, name]),
    none: inUse === '' ? 'The values' : automatic(Boolean(settings[role]), inUse),
    inUse: inUse === '' ? 'value' : inUse,
    takesFormula: role === 'value',
  };
}

function tableOffer(role: Role, { description, rows }: Preview, settings: Settings): Offer | undefined {
  const { layout, labelColumns = 0, fields = [] } = description;
  const listed = (count: number): Choices =>
    fields.slice(0, count).flatMap(({ name, type }) => (name ? [[name, `${name} (${type})`] as const] : []));
  if (layout === 'records') {
    const inUse = rows?.roles?.[role];
    const isSet = Boolean(settings[role]);
    const countsRows = role === 'value' && (isSet ? settings.x && settings.y : inUse === undefined);
    const comparesFields = settings.correlate && !settings.x && !settings.y && !settings.value;
    const ofCorrelation = role === 'value' ? 'The correlation' : 'Each field of numbers';
    const none = comparesFields ? ofCorrelation : countsRows ? 'Count the records' : automatic(isSet, inUse);
    return { choices: listed(MOST_LISTED), none, inUse, takesFormula: true };
  }
  if (role === 'value') return { choices: [], none: 'The values', inUse: 'value', takesFormula: true };
  return role === 'y' && labelColumns > 1 ? { choices: listed(labelColumns), none: 'Automatic' } : undefined;
}

function formulaInput(figure: Figure, role: Role, formula: string): TemplateResult {
  const write = (event: Event): void =>
    figure.set({ [role]: `=${valueOf(event).replace(/^\s*=/, '')}` }, { isTyping: true });
  return html`<span class="formula">
    <span aria-hidden="true">=</span>
    <input
      type="text"
      aria-label="Formula for ${role}"
      autocapitalize="off"
      spellcheck="false"
      placeholder="[price] / [area]"
      .value=${live(formula.slice(1))}
      @input=${write}
    />
  </span>`;
}

export function fieldControl(figure: Figure, role: Role): TemplateResult | typeof nothing {
  const { preview, settings } = figure;
  if (!preview) return nothing;
  const value = String(settings[role] ?? '');
  const offer = preview.arrays ? arraysOffer(role, preview.arrays, settings) : tableOffer(role, preview, settings);
  // One that is set stays, so that it can be cleared.
  if (!offer && !value) return nothing;
  const chosen = isFormula(value) ? FORMULA : value;
  const choices: Choices = [['', offer?.none ?? 'Automatic'], ...(offer?.choices ?? [])];
  if (offer?.takesFormula || chosen === FORMULA) choices.push([FORMULA, 'A formula…']);
  if (!choices.some(([name]) => name === chosen)) choices.push([value, value]);

  const choose = (name: string): void => {
    if (name === FORMULA) figure.set({ [role]: offer?.inUse ? `=[${offer.inUse}]` : FORMULA });
    // Bins that suited the last field may not suit this one.
    else if (!preview.arrays) figure.set({ [role]: name, ...(role !== 'value' && { [`${role}-bins`]: undefined }) });
    else figure.set(role === 'value' ? chooseVariable(name, preview) : chooseAxis(settings, role, name));
  };
  return html`<div>
    ${labelFor(`set-${role}`, LABELS[role], role)} ${select(`set-${role}`, choices, chosen, choose)}
    ${chosen === FORMULA ? formulaInput(figure, role, value) : nothing}
  </div>`;
}
