import { Axis, TimeZone } from '@heat-map/core';

/** A number with no floating-point dust, or a time on the clock of `zone`, as far as the day, minute or second. */
export function coordinateName(coordinate: number, isTime: boolean, zone: TimeZone): string {
  if (!isTime) return String(+coordinate.toPrecision(15));
  return new Date(zone.toWall(coordinate)).toJSON().replace(/(T00:00)?(:00)?\.000Z|Z/, '');
}

/** What the cells of an axis are called once they are categories: by their centres if those were given, else by where they start. */
export function coordinateNames(axis: Axis, zone: TimeZone): readonly string[] {
  if (axis.labels) return axis.labels;
  const places = axis.geometry.given === 'centers' ? axis.centers : axis.edges.subarray(0, -1);
  return Array.from(places, (place) => coordinateName(place, axis.type === 'time', zone));
}
