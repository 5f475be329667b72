import { css } from '@lit/reactive-element';

export const facetStyles = css`
  :host {
    aspect-ratio: auto;
    contain: inline-size;
  }
  /* The figure has the height that suits its charts, unless the page gives it another. */
  .frame {
    display: flex;
    flex-direction: column;
    contain: none;
    font-size: inherit;
  }
  .sheet {
    pointer-events: none;
    font-size: var(--heat-map-font-size, 0.75rem);
  }
  .room {
    flex: 1 1 auto;
    height: 12rem;
    min-height: 0;
  }
  .title.heading {
    right: 0;
    margin: 2px auto;
    visibility: inherit;
    pointer-events: auto;
  }
  .charts {
    position: absolute;
    inset: 0;
    display: grid;
    grid-auto-rows: minmax(0, 1fr);
  }
  ::slotted(*) {
    --heading-size: 1.05em;
    width: 100% !important;
    max-width: none !important;
    height: 100% !important;
    min-height: 0 !important;
    max-height: none !important;
    margin: 0 !important;
    aspect-ratio: auto !important;
  }
`;
