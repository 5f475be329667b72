import { css } from 'lit';

export const heatMapStyles = css`
  [part~='contour'] {
    fill: none;
    stroke-linejoin: round;
  }
  [part~='contour-label'] {
    font-size: 0.92em;
    text-anchor: middle;
    paint-order: stroke;
    stroke-width: 2.5;
    stroke-linejoin: round;
    stroke-opacity: 0.7;
  }
  /* Until the lines are traced for a new view, the old ones are stretched to it. */
  .contours[transform] text {
    visibility: hidden;
  }
  .contours[transform] [part~='contour'] {
    vector-effect: non-scaling-stroke;
  }
`;
