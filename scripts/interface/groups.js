// The sections of the reference, and what belongs in each.

const words = (text) => text.trim().split(/\s+/);

/**
 * `names` are attributes, or else properties and methods, of `<heat-map>`, in the order in which they are shown. `lists`
 * takes all its events, slots, parts or custom properties. `tags` takes all that those elements do not share with it.
 */
const GROUPS = [
  {
    title: 'Data source',
    pages: ['data.md', 'files.md', 'fetching.md', 'large.md'],
    names: words('src data sheet slice crossorigin fetch refresh-interval reload changed'),
  },
  {
    title: 'Table layout',
    pages: ['tables.md'],
    names: words(`layout skip-rows header-rows label-columns value-columns show-gaps
      delimiter decimal encoding date-format missing describe`),
  },
  {
    title: 'Records and bins',
    pages: ['data.md', 'categories.md'],
    names: words('x y value value-type value-order label-field aggregate x-bins y-bins empty gridding query'),
  },
  { title: 'Formulas and parameters', pages: ['formulas.md'], names: words('filter params fields') },
  {
    title: 'Statistics',
    pages: ['statistics.md'],
    names: words(`correlate mask normalization bandwidth blur-sigma
      cluster-distance cluster-linkage xLinkage yLinkage xClusters yClusters`),
  },
  {
    title: 'Coordinates and order',
    pages: ['data.md', 'text.md'],
    names: words(`x-type y-type x-origin y-origin x-step y-step x-domain y-domain x-labels y-labels x-order y-order
      time-zone week-start`),
  },
  {
    title: 'Axes',
    pages: ['text.md'],
    names: words(`x-axis y-axis x-reverse y-reverse aspect x-ticks y-ticks x-ticks-per-label y-ticks-per-label
      x-time-units y-time-units x-label-fit y-label-fit x-stagger y-stagger xTimeFormats yTimeFormats`),
  },
  {
    title: 'Colour',
    pages: ['colour.md', 'palettes.md'],
    names: words(`palette palette-steps palette-reverse color-scale color-min color-max color-center
      color-under color-over color-threshold color-range`),
  },
  {
    title: 'Cells',
    pages: ['colour.md'],
    names: words('cell-labels cell-label-format cell-border cell-opacity interpolation downsample no-cells cellStyle'),
  },
  { title: 'Legend', pages: ['colour.md'], names: words('legend legend-position legend-ticks legend-labels') },
  {
    title: 'Contours',
    pages: ['contours.md'],
    names: words(`contours contour-fill contour-levels contour-step contour-count contour-color contour-width
      contour-dot-size contour-smooth contour-labels contour-label-format contour-label-distance
      contour-label-no-flip contour-label-no-clip`),
  },
  {
    title: 'Titles and formats',
    pages: ['text.md'],
    names: words('heading x-title y-title legend-title x-format y-format value-format legend-format currency messages'),
    lists: ['slots'],
  },
  {
    title: 'Interaction',
    pages: ['interaction.md'],
    names: words(`tooltip-format no-tooltip no-zoom selectable draw-shape link link-axes view selection
      cellAt toClient focus blur`),
  },
  { title: 'Export', pages: ['interaction.md'], names: words('toBlob toSVG toCSV download') },
  {
    title: 'State and events',
    pages: ['data.md', 'interaction.md'],
    names: words('grid error warnings updateComplete'),
    lists: ['events'],
  },
  { title: 'Styling', pages: ['text.md'], lists: ['cssProperties', 'parts'] },
  { title: 'Layers', pages: ['layers.md'], tags: ['heat-map-layer'] },
  { title: 'Panels', pages: ['panels.md'], tags: ['heat-map-panel'] },
  { title: 'Shapes and groups', pages: ['shapes.md'], tags: ['heat-map-shape', 'heat-map-group'] },
  { title: 'Handles', pages: ['shapes.md'], tags: ['heat-map-handle'] },
  { title: 'Facets', pages: ['facets.md'], tags: ['heat-map-facets'] },
  { title: 'Controls', pages: ['formulas.md'], tags: ['heat-map-control'] },
  { title: 'Surfaces', pages: ['surface.md'], tags: ['heat-map-surface'] },
];

const LISTS = ['members', 'events', 'slots', 'parts', 'cssProperties'];

/** Members are the same if they are inherited from one class; the rest, if they are described alike. */
const isSame = (a, b) => a.name === b.name && a.description === b.description && a.declaration === b.declaration;

/** Each member, event, slot, part and custom property once, with the `tags` of the elements that have it. */
function itemsOf(elements) {
  const items = [];
  for (const element of elements)
    for (const list of LISTS)
      for (const item of element[list]) {
        const known = items.find((each) => each.list === list && isSame(each, item));
        if (known) known.tags.push(element.tag);
        else items.push({ ...item, list, tags: [element.tag] });
      }
  return items;
}

function itemsIn({ title, names = [], lists = [], tags = [] }, items) {
  const ofChart = items.filter((item) => item.tags.includes('heat-map'));
  const named = names.map((name) => {
    const member = ofChart.find((item) => item.list === 'members' && (item.attribute ?? item.name) === name);
    if (!member) throw new Error(`The group "${title}" lists ${name}, which <heat-map> does not have.`);
    return member;
  });
  const own = items.filter((item) => !ofChart.includes(item) && item.tags.some((tag) => tags.includes(tag)));
  return [
    ...named,
    ...ofChart.filter(({ list }) => lists.includes(list)),
    // An element's type decides what its other attributes mean.
    ...own.filter(({ name }) => name === 'type'),
    ...own.filter(({ name }) => name !== 'type'),
  ];
}

/** The groups with their `items`. Throws unless every item is in exactly one. */
export function groupsOf(elements) {
  const items = itemsOf(elements);
  const groups = GROUPS.map((group) => ({ ...group, items: itemsIn(group, items) }));
  for (const item of items) {
    const count = groups.flatMap((group) => group.items).filter((each) => each === item).length;
    if (count !== 1)
      throw new Error(
        `${item.attribute ?? item.name} of <${item.tags[0]}> is in ${count} groups. Put it in one, in scripts/interface/groups.js.`,
      );
  }
  return groups;
}
