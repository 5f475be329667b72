/** Runs in the page: whether each chart under an element is drawn, and what is wrong with it. */
export async function statesOfCharts(root) {
  const figures = [...root.querySelectorAll('heat-map-facets')];
  await Promise.all(figures.map((figure) => figure.updateComplete));
  // The chart that facets are copies of draws nothing itself.
  const alone = [...root.querySelectorAll('heat-map, heat-map-surface')].filter(
    (each) => !each.closest('heat-map-facets'),
  );
  const marks = 'canvas:not([width="0"]), [part~=contour-band], [part~=contour]';
  return Promise.all(
    [...alone, ...figures].map(async (each) => {
      await each.updateComplete;
      const charts = each.charts ?? [each];
      return {
        error: [each, ...charts].find(({ error }) => error)?.error.message,
        warnings: each.warnings,
        drawn:
          charts.length > 0 &&
          charts.every(({ grid, shadowRoot }) => grid !== null && shadowRoot.querySelector(marks) !== null),
      };
    }),
  );
}
