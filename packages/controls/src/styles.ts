import { css } from 'lit';

export const controlStyles = css`
  :host {
    display: inline-flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.2em 0.5em;
    max-width: 100%;
    margin: 0.2em 1em 0.2em 0;
    color: var(--heat-map-text-color, inherit);
    font-size: var(--heat-map-font-size, 0.875rem);
    vertical-align: middle;
  }
  :host([hidden]) {
    display: none;
  }
  span {
    display: inline-flex;
    align-items: center;
    gap: 0.5em;
    min-width: 0;
  }
  [part='input'] {
    box-sizing: border-box;
    max-width: 100%;
    min-height: 24px;
    margin: 0;
    font: inherit;
    accent-color: var(--heat-map-accent-color, #2f6feb);
  }
  select,
  textarea,
  .text input,
  .number input {
    padding: 0.2em 0.4em;
    border: 1px solid color-mix(in srgb, currentColor 45%, transparent);
    border-radius: 4px;
  }
  .number input {
    width: 7em;
  }
  button {
    box-sizing: border-box;
    width: 28px;
    height: 28px;
    padding: 7px;
    border: 1px solid color-mix(in srgb, currentColor 45%, transparent);
    border-radius: 4px;
    color: inherit;
    background: none;
    cursor: pointer;
  }
  svg {
    display: block;
    fill: currentColor;
  }
  output {
    min-width: 4ch;
    font-variant-numeric: tabular-nums;
  }
  [part='message'] {
    padding: 0.1em 0.4em;
    border-radius: 3px;
    color: #5c140e;
    background: #fff4f2;
  }
`;
