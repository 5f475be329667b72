import { css } from '@lit/reactive-element';

export const surfaceStyles = css`
  /* A sideways swipe turns the surface; an upright one scrolls the page. */
  .stage {
    touch-action: pan-y;
    cursor: grab;
  }
  .stage:active {
    cursor: grabbing;
  }
  .box .tick line {
    shape-rendering: auto;
  }
  .fallback {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }
  .fallback p {
    margin: 0 0 0.4em;
    text-align: center;
  }
  .fallback heat-map {
    flex: 1;
    height: 0;
    aspect-ratio: auto;
  }
  .frame:has(.fallback) .stage {
    display: none;
  }
`;
