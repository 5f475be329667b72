// GeoJSON and TopoJSON, as flat lists of coordinates.
import { HeatMapError, isUnset, quote, type Task, type Warn } from '@heat-map/core';
import { listNames } from '@heat-map/data';
import { feature as fromTopology } from 'topojson-client';

type Json = Record<string, unknown>;

/** Each list has x and y in turn. */
export interface GeoFeature {
  rings: Float64Array[];
  lines: Float64Array[];
  points: Float64Array[];
  properties: Json;
}

const refuse = (message: string): never => {
  throw new HeatMapError('data', message);
};

/** How many lists lie round a list of positions, and what those positions are. */
const GEOMETRIES: Record<string, [depth: number, kind: 'rings' | 'lines' | 'points']> = {
  Point: [-1, 'points'],
  MultiPoint: [0, 'points'],
  LineString: [0, 'lines'],
  MultiLineString: [1, 'lines'],
  Polygon: [1, 'rings'],
  MultiPolygon: [2, 'rings'],
};

function listIn(value: unknown, what: string): unknown[] {
  return Array.isArray(value) ? value : refuse(`${what} must be a list, not ${quote(value)}.`);
}

function flatten(positions: unknown, type: string): Float64Array {
  const list = listIn(positions, `The coordinates of a ${type}`);
  const flat = new Float64Array(2 * list.length);
  list.forEach((position, at) => {
    if (!Array.isArray(position) || !Number.isFinite(position[0]) || !Number.isFinite(position[1]))
      refuse(`A ${type} has ${quote(position)} in place of a position.`);
    flat.set((position as number[]).slice(0, 2), 2 * at);
  });
  return flat;
}

function addGeometry(geometry: Json | null | undefined, target: GeoFeature): void {
  if (!geometry) return;
  const type = String(geometry.type);
  if (type === 'GeometryCollection')
    return listIn(geometry.geometries, 'geometries').forEach((each) => addGeometry(each as Json, target));
  if (!Object.hasOwn(GEOMETRIES, type))
    refuse(
      `Its data is neither GeoJSON nor TopoJSON: it has ${geometry.type ? `the type ${quote(type)}` : 'no type'}.`,
    );
  const [depth, kind] = GEOMETRIES[type];
  const lists = depth < 0 ? [[geometry.coordinates]] : [geometry.coordinates].flat(depth);
  for (const positions of lists) target[kind].push(flatten(positions, type));
}

function objectOf(topology: Json, name: unknown, warn: Warn): unknown {
  const objects = (topology.objects ?? {}) as Json;
  const names = Object.keys(objects);
  const wanted = isUnset(name) ? names[0] : String(name).trim();
  if (!names.includes(wanted))
    throw new HeatMapError(
      'field',
      `object=${quote(name ?? '')} is not in the file. Its objects are ${listNames(names)}.`,
    );
  if (isUnset(name) && names.length > 1)
    warn(`Of the file's objects ${listNames(names)}, the first is drawn. Set object to choose.`);
  try {
    return fromTopology(...([topology, objects[wanted]] as unknown as Parameters<typeof fromTopology>));
  } catch {
    return refuse(`The object ${quote(wanted)} is damaged: its arcs are not in the file.`);
  }
}

/** `object` names one of a TopoJSON file's. */
export function* readFeatures(json: unknown, object: unknown, warn: Warn): Task<GeoFeature[]> {
  const root = (
    (json as Json | undefined)?.type === 'Topology' ? objectOf(json as Json, object, warn) : (json ?? {})
  ) as Json;
  const members = Array.isArray(root)
    ? root
    : root.type === 'FeatureCollection'
      ? listIn(root.features, 'features')
      : [root];
  const features: GeoFeature[] = [];
  for (const member of members as (Json | null)[]) {
    const isFeature = member?.type === 'Feature';
    const feature: GeoFeature = {
      rings: [],
      lines: [],
      points: [],
      properties: isFeature ? { id: member.id, ...(member.properties as Json) } : {},
    };
    addGeometry(isFeature ? (member.geometry as Json) : member, feature);
    features.push(feature);
    yield;
  }
  return features;
}
