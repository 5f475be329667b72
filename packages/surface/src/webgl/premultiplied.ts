import { channelsOf, type Rgba } from '@heat-map/core';

export function premultiplied(color: Rgba): number[] {
  const [red, green, blue, alpha] = channelsOf(color).map((channel) => channel / 255);
  return [red * alpha, green * alpha, blue * alpha, alpha];
}
