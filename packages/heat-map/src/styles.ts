import { css } from '@lit/reactive-element';

export const heatMapStyles = css`
  [part~='contour'] {
    fill: none;
    stroke-linejoin: round;
  }
  [part~='cell-label'] {
    text-anchor: middle;
  }
  [part~='cell-border'] {
    stroke: var(--heat-map-cell-border-color, var(--backdrop));
  }

  /* An emptied canvas would keep its layer, and force one on the overlay. */
  canvas[width='0'] {
    content-visibility: hidden;
  }
  .stage {
    touch-action: pan-x pan-y;
  }
  .stage.pannable {
    touch-action: none;
  }
  .stage.fixed {
    touch-action: auto;
  }
  .marks,
  .marks > * {
    position: absolute;
    box-sizing: border-box;
  }
  .marks {
    overflow: clip;
    direction: ltr;
    pointer-events: none;
    forced-color-adjust: none;
    will-change: transform;
  }
  /* Light and dark together show on any cell. */
  [part='crosshair'] {
    background: rgb(255 255 255 / 0.45);
    box-shadow: 0 0 0 0.5px rgb(0 0 0 / 0.25);
  }
  [part='cursor'] {
    border: 1px solid #fff;
    box-shadow: 0 0 0 1px rgb(0 0 0 / 0.7);
  }
  [part='selection'],
  .keyed[part] {
    border: 2px solid var(--heat-map-accent-color, #2f6feb);
    box-shadow:
      0 0 0 1px #fff,
      inset 0 0 0 1px #fff;
  }
  [part='zoom-buttons'] {
    position: absolute;
    top: 0;
    left: 0;
    z-index: 1;
    display: flex;
    gap: 3px;
    direction: ltr;
    visibility: hidden;
  }
  .frame:hover [part='zoom-buttons'],
  .frame:focus-within [part='zoom-buttons'],
  .lasting[part] {
    visibility: inherit;
  }
  button {
    min-width: 24px;
    height: 24px;
    padding: 0;
    border: 1px solid rgb(255 255 255 / 0.3);
    border-radius: 4px;
    color: var(--heat-map-tooltip-color, #fff);
    background: var(--heat-map-tooltip-background, #1d2127);
    font: inherit;
    cursor: pointer;
  }
  @media print {
    [part='zoom-buttons'],
    [part='crosshair'],
    [part='cursor'] {
      display: none;
    }
  }

  /* Until the lines are traced for a new view, the old ones are stretched to it. */
  .contours[transform] text {
    visibility: hidden;
  }
  .contours[transform] [part~='contour'] {
    vector-effect: non-scaling-stroke;
  }
`;
