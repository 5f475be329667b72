import { css } from '@lit/reactive-element';

export const chartStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
    width: 100%;
    min-width: 0;
    aspect-ratio: 3 / 2;
    contain: size;
  }
  :host([hidden]) {
    display: none;
  }

  .frame {
    position: relative;
    width: 100%;
    height: 100%;
    contain: size layout style;
    color: var(--heat-map-text-color, inherit);
    background: var(--heat-map-background, none);
    font-size: var(--heat-map-font-size, 0.75rem);
    line-height: 1.25;
    text-align: start;
    text-indent: 0;
    white-space: normal;
    print-color-adjust: exact;
  }
  .sheet,
  .stage,
  .overlay {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .sheet {
    overflow: clip;
  }
  .stage {
    user-select: none;
    -webkit-user-select: none;
    outline: none;
  }
  .stage:focus-visible {
    outline: 2px solid var(--heat-map-accent-color, #2f6feb);
    outline-offset: -2px;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    margin: 0;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .stage > canvas {
    position: absolute;
    image-rendering: pixelated;
  }
  .overlay {
    direction: ltr;
    fill: currentColor;
    pointer-events: none;
    text-transform: none;
    forced-color-adjust: preserve-parent-color;
  }
  text {
    white-space: pre;
  }
  [part~='contour-label'] {
    font-size: 0.92em;
    text-anchor: middle;
    paint-order: stroke;
    stroke-width: 2.5;
    stroke-linejoin: round;
    stroke-opacity: 0.7;
  }
  .tick text,
  .entry text {
    pointer-events: auto;
  }
  .tick line,
  .outline,
  .swatch {
    stroke: var(--heat-map-axis-color, color-mix(in srgb, currentColor 55%, transparent));
  }
  .outline,
  .swatch {
    stroke-opacity: 0.45;
  }
  .outline {
    fill: none;
  }
  .tick line,
  .band,
  rect.outline,
  .swatch {
    shape-rendering: crispEdges;
  }

  .title {
    position: absolute;
    top: 0;
    left: 0;
    width: max-content;
    max-width: 80%;
    transform-origin: 0 0;
    text-align: center;
    overflow-wrap: anywhere;
    visibility: hidden;
  }
  .title,
  [part='message'] {
    z-index: 1;
  }
  .title.heading {
    max-width: 100%;
    font-size: var(--heading-size, 1.25em);
    font-weight: 600;
  }

  [part='message'] {
    position: absolute;
    inset: 0;
    box-sizing: border-box;
    width: fit-content;
    height: fit-content;
    max-width: min(100% - 1em, 44em);
    max-height: 100%;
    margin: auto;
    padding: 0.6em 0.9em;
    font-size: 1.1em;
    line-height: 1.4;
    white-space: pre-line;
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  .error {
    border: 1px solid #c4372c;
    border-inline-start-width: 4px;
    border-radius: 4px;
    color: #5c140e;
    background: #fff4f2;
  }
  [part='message'].corner {
    margin-top: calc(var(--heading-height, 0px) + 0.5em);
  }
  progress {
    position: absolute;
    inset: 0 0 auto;
    width: 100%;
    height: 6px;
    accent-color: var(--heat-map-accent-color, #2f6feb);
  }
  /* A quick load should not flash a message. A delay, unlike a running animation, costs no frames. */
  .loading,
  progress {
    animation: appear 0s 0.2s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }

  [part='tooltip'] {
    position: fixed;
    inset: 0 auto auto 0;
    box-sizing: border-box;
    width: max-content;
    /* WebKit stretches a grid to a popover's usual fit-content. */
    height: auto;
    max-width: min(24em, 100vw - 8px);
    margin: 0;
    padding: 0.45em 0.7em;
    border: 1px solid rgb(255 255 255 / 0.2);
    border-radius: 5px;
    color: var(--heat-map-tooltip-color, #fff);
    background: var(--heat-map-tooltip-background, #1d2127);
    box-shadow: 0 2px 8px rgb(0 0 0 / 0.25);
    font-variant-numeric: tabular-nums;
    line-height: 1.4;
    white-space: pre-line;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .rows:not([hidden]) {
    display: grid;
    grid-template-columns: auto auto;
    column-gap: 1em;
  }
  .rows span {
    opacity: 0.8;
  }
  .rows b {
    font-weight: 600;
    text-align: end;
  }

  @media print {
    :host {
      max-width: 100%;
    }
    .frame {
      container-type: size;
    }
    /* The tangent of an angle is the one way that all browsers have to divide two lengths. */
    .drawn {
      --heat-map-paper-width: 100cqw;
      --heat-map-paper-height: 100cqh;
      width: var(--width);
      height: var(--height);
      inset: 0 auto auto 0;
      transform-origin: 0 0;
      scale: min(
        tan(atan2(var(--heat-map-paper-width), var(--width))),
        tan(atan2(var(--heat-map-paper-height), var(--height)))
      );
      color: var(--ink);
      background: var(--paper);
    }
    progress,
    [part='tooltip'] {
      visibility: hidden;
    }
  }

  /* A transition is the only event that a change of inherited styles gives. */
  .probe {
    position: absolute;
    visibility: hidden;
    forced-color-adjust: preserve-parent-color;
    --theme: var(--heat-map-palette,) / var(--heat-map-missing-color,) / var(--heat-map-contour-color,) /
      var(--heat-map-background,) / var(--mentioned,);
    transition: 1ms step-start allow-discrete;
    transition-property: color, color-scheme, font-family, font-size, font-weight, --theme;
  }
`;
