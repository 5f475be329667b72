/** What the user has set, by attribute. A bare attribute is `true`. `surface` is no attribute, and picks the element. */
export type Settings = Readonly<Record<string, string | true | undefined>>;

/** A chart as markup has it. A bare attribute has the value ''. */
export interface Tag {
  name: 'heat-map' | 'heat-map-surface';
  attributes: ReadonlyMap<string, string>;
}

const FLAT_ONLY = ['cell-labels', 'cell-border', 'aspect'];
const SURFACE_ONLY = ['azimuth', 'elevation', 'contour-floor', 'frame'];

/** These come first in the markup, whichever was set first. */
const LEADING = ['sheet', 'skip-rows', 'header-rows', 'label-columns', 'layout', 'x', 'y', 'value', 'slice'];

const rankOf = (name: string): number => (LEADING.includes(name) ? LEADING.indexOf(name) : LEADING.length);

export const appliesTo = ({ surface }: Settings, attribute: string): boolean =>
  !(surface ? FLAT_ONLY : SURFACE_ONLY).includes(attribute);

/** A formula that has only been begun counts as empty. */
const isEmpty = (value: Settings[string]): boolean => value === undefined || ['', '='].includes(String(value));

export function tagOf(settings: Settings): Tag {
  const attributes = Object.entries(settings)
    .filter(([name, value]) => name !== 'surface' && !isEmpty(value) && appliesTo(settings, name))
    .map(([name, value]) => [name, value === true ? '' : String(value)] as const)
    .sort(([a], [b]) => rankOf(a) - rankOf(b));
  return { name: settings.surface ? 'heat-map-surface' : 'heat-map', attributes: new Map(attributes) };
}

export const unset = (names: readonly string[]): Settings => Object.fromEntries(names.map((name) => [name, undefined]));
