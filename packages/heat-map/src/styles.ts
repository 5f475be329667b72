import { css } from 'lit';

export const heatMapStyles = css`
  [part~='contour'] {
    fill: none;
    stroke-linejoin: round;
  }
  .contours[transform] [part~='contour'] {
    vector-effect: non-scaling-stroke;
  }
`;
