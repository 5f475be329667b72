// Contour labels. The heights that the camera sees are traced like any grid, so labels land only on what is in sight.
import { DEFAULT_LABEL_DISTANCE, LevelLabels, type LevelContext, type LineStyle } from '@heat-map/chart';
import { placeLabels, rowsOf, traceLines, type Projection, type Task } from '@heat-map/core';

/** A step in height of more than this share of the box between two pixels is the edge of a hill in front. */
const CLIFF = 0.025;

function withoutCliffs(heights: Float64Array, width: number): Float64Array {
  return heights.map((height, pixel) =>
    Math.abs(height - heights[pixel + 1]) > CLIFF || Math.abs(height - heights[pixel + width]) > CLIFF ? NaN : height,
  );
}

export function* surfaceLabels(
  heights: Float64Array,
  size: { width: number; height: number },
  z: Projection,
  context: LevelContext,
  styles: LineStyle[],
): Task<Node> {
  const { settings, shading } = context;
  const texts = document.createDocumentFragment();
  if (!settings.contourLabels) return texts;
  const centers = (count: number): Float64Array => new Float64Array(count).map((_, pixel) => pixel + 0.5);
  const lattice = { xs: centers(size.width), ys: centers(size.height), values: withoutCliffs(heights, size.width) };
  const lines = yield* traceLines(
    rowsOf(lattice),
    Float64Array.from(shading.levels, ({ value }) => (z.start < z.end ? z.fractionOf(value) : -1)),
  );
  const writer = new LevelLabels(context, settings.contourLabels, () => ({}));
  for (const label of yield* placeLabels(
    lines,
    writer.sizes(size),
    size,
    settings.contourLabels.distance ?? DEFAULT_LABEL_DISTANCE,
  )) {
    writer.draw(label, styles[label.level].color, styles[label.level].behind, true, texts);
  }
  return texts;
}
