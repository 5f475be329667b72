// A trial prepares its input, then gives the function that makes one measurement.
import { LEVELS, makeField, seededRandom } from './field.js';
import { addChart, LIBRARIES, loadScript, settle } from './libraries.js';
import { afterNextFrame, time, watchBlocks } from './stopwatch.js';

export function addBox(width = 800, height = 600) {
  return document.body.appendChild(
    Object.assign(document.createElement('div'), { style: `width: ${width}px; height: ${height}px; float: left` }),
  );
}

/** Shows the page every kind of array first, to catch loops that slow down once they have seen several. */
async function drawEveryArrayType(library) {
  for (const type of [
    'Float64Array',
    'Uint16Array',
    'Int32Array',
    'Uint8Array',
    'Int16Array',
    'Uint32Array',
    'Float32Array',
  ]) {
    await library.draw(addBox(), makeField({ size: 1500, type }), {});
    document.body.replaceChildren();
  }
}

async function addShapes(chart, { shapes, size }) {
  await import('/dist/heat-map-shapes.min.js');
  const random = seededRandom(1);
  for (let index = 0; index < shapes; index++) {
    const box = {
      type: index % 2 ? 'rect' : 'ellipse',
      x: (random() * size) / 2,
      y: (random() * size) / 2,
      width: 20,
      height: 12,
      angle: index,
    };
    chart.append(Object.assign(document.createElement('heat-map-shape'), box));
  }
  await chart.updateComplete;
}

function makePoints({ points, size }) {
  const random = seededRandom(1);
  return Array.from({ length: points }, () => ({ x: random() * size, y: random() * size }));
}

const pointLayer = (data) => Object.assign(document.createElement('heat-map-layer'), { data, color: 'black', size: 3 });

async function prepare(name, options, count = 1) {
  const library = LIBRARIES[name];
  await library.load(options);
  if (options.mixed) await drawEveryArrayType(library);
  const inputs = Array.from({ length: count }, (_, phase) => library.prepare(makeField(options, phase), options));
  return { inputs, draw: (box = addBox(), input = inputs[0]) => library.draw(box, input, options) };
}

/** Each call draws anew, on a page cleared of the last charts. */
function redrawing(drawAll, library) {
  let charts = [];
  return () => {
    for (const chart of charts) chart.dispose?.();
    document.body.replaceChildren();
    return time(async () => (charts = await drawAll()), library);
  };
}

export const TRIALS = {
  async first(name, options) {
    const { draw } = await prepare(name, options);
    return redrawing(async () => [await draw()], LIBRARIES[name]);
  },

  /** The charts after a page's first, whose code is loaded but has hardly run. It needs a new page each time. */
  async later(name, options) {
    const { inputs, draw } = await prepare(name, options, 5);
    return async () => {
      await draw();
      const runs = [];
      for (const input of inputs.slice(1)) runs.push(await time(() => draw(addBox(), input), LIBRARIES[name]));
      return runs;
    };
  },

  async many(name, options) {
    const { inputs, draw } = await prepare(name, options, 50);
    return redrawing(() => Promise.all(inputs.map((input) => draw(addBox(240, 160), input))));
  },

  async update(name, options) {
    const { inputs, draw } = await prepare(name, options, 2);
    let [chart, turn] = [undefined, 0];
    return async () => {
      chart ??= await draw();
      return time(() => chart.update(inputs[++turn % 2]), LIBRARIES[name]);
    };
  },

  async zoom(name, options) {
    const { draw } = await prepare(name, options);
    let chart;
    return async () => {
      chart ??= await draw();
      await chart.zoom(null);
      return time(() => chart.zoom([options.size / 4, (options.size * 3) / 4]));
    };
  },

  async recolor(name, options) {
    const { draw } = await prepare(name, options);
    let [chart, turn] = [undefined, 0];
    return async () => {
      chart ??= await draw();
      return time(() => chart.recolor(['Greys', 'Viridis'][turn++ % 2]));
    };
  },

  /** We draw the text, or a file of it; d3 only parses the text. */
  async csv(name, { rows, dated, asFile }) {
    const { width, values } = makeField({ size: 1000, height: rows / 1000 });
    const xs = Array.from({ length: width }, (_, column) =>
      dated ? new Date(Date.UTC(2024, 0, 1, column)).toJSON().slice(0, 19) : column,
    );
    const lines = (row) => xs.map((x, column) => `${x},${row},${values[row * width + column].toFixed(3)}\n`).join('');
    const file = new Blob(['x,y,value\n', ...Array.from({ length: rows / width }, (_, row) => lines(row))]);
    const text = await file.text();
    if (name === 'ours') {
      await LIBRARIES.ours.load({});
      return redrawing(async () => [await LIBRARIES.ours.draw(addBox(), asFile ? file : text, {})]);
    }
    await loadScript('d3/dist/d3.min.js');
    return () => time(() => void window.d3.csvParse(text));
  },

  async file(_, { name }) {
    await LIBRARIES.ours.load({});
    const file = new File([await (await fetch(`/files/${name}`)).arrayBuffer()], name);
    return redrawing(async () => [await LIBRARIES.ours.draw(addBox(), file, {})]);
  },

  /** Each step is asked for once the one before is drawn, as a control that plays does it. */
  async steps(_, { steps, ...options }) {
    await LIBRARIES.ours.load({});
    const cells = options.size * options.height;
    const data = new Float32Array(steps * cells);
    for (let step = 0; step < steps; step++)
      data.set(makeField({ ...options, noise: 0 }, step / 20).values, step * cells);
    const chart = addChart(addBox());
    await settle(chart, {
      data: { data, shape: [steps, options.height, options.size] },
      contours: true,
      slice: 'dim_0=$t',
      params: { t: 0 },
    });
    return async () => {
      const { time: total, block } = await time(async () => {
        for (let t = 1; t <= steps; t++) await settle(chart, { params: { t: t % steps } }).then(afterNextFrame);
      });
      return { time: total / steps, block };
    };
  },

  async cluster(_, options) {
    const { readGrid } = await import('/core/core.js');
    const matrix = makeField(options);
    return () => time(() => readGrid(matrix, { yOrder: 'cluster' }));
  },

  /** Points of a normal distribution, from typed columns to the picture. */
  async points(_, { rows, gridding }) {
    await LIBRARIES.ours.load({});
    const random = seededRandom(1);
    const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
    const [x, y] = [0, 1].map(() => new Float64Array(rows).map(normal));
    const bins = gridding ? {} : { xBins: 200, yBins: 200 };
    return redrawing(async () => {
      const chart = Object.assign(document.createElement('heat-map'), {
        data: { x, y },
        x: 'x',
        y: 'y',
        gridding,
        ...bins,
      });
      await addBox().appendChild(chart).updateComplete;
      return [];
    });
  },

  /** From an array of records to the picture. Plot's dots are filled, and as wide as ours. */
  async scatter(name, options) {
    await LIBRARIES[name].load({});
    if (name === 'ours') await import('/dist/heat-map-layers.min.js');
    const [field, points] = [makeField(options), makePoints(options)];
    return redrawing(async () => {
      if (name === 'plot') {
        const { plot, raster, dot } = window.Plot;
        const cells = raster(field.values, { width: field.width, height: field.height });
        const dots = dot(points, { x: 'x', y: 'y', r: 1.5, fill: 'black' });
        addBox().append(plot({ width: 800, height: 600, marks: [cells, dots] }));
        return [];
      }
      const chart = Object.assign(addChart(addBox()), { data: field });
      await chart.appendChild(pointLayer(points)).updateComplete;
      return [];
    });
  },

  async facets(_, { rows, facets }) {
    await import('/dist/heat-map-facets.min.js');
    const random = seededRandom(1);
    const lineOf = (__, row) =>
      `g${row % facets},${Math.floor(random() * 50)},${Math.floor(random() * 50)},${random().toFixed(3)}`;
    const data = ['group,x,y,value', ...Array.from({ length: rows }, lineOf)].join('\n');
    return redrawing(async () => {
      const figure = Object.assign(document.createElement('heat-map-facets'), { by: 'group' });
      figure.append(
        Object.assign(document.createElement('heat-map'), { data, x: 'x', y: 'y', value: 'value', aggregate: 'mean' }),
      );
      await addBox().appendChild(figure).updateComplete;
      return [];
    });
  },

  async formula(name) {
    const [{ readGrid }, { compile }] = await Promise.all([import('/core/core.js'), import('/core/formula.js')]);
    const options = { value: '=SIN(x)*COS(y)', compile, xDomain: [0, 12], yDomain: [0, 12], xBins: 1000, yBins: 1000 };
    const loop = () => {
      const values = new Float64Array(1e6);
      for (let row = 0; row < 1000; row++) {
        for (let col = 0; col < 1000; col++)
          values[row * 1000 + col] = Math.sin((col + 0.5) * 0.012) * Math.cos((row + 0.5) * 0.012);
      }
      return values;
    };
    return () => time(name === 'ours' ? () => readGrid(null, options) : loop);
  },

  async isolines(name, options) {
    const { width, height, values } = makeField(options);
    await loadScript('d3/dist/d3.min.js');
    const { Grid, isolines } = await import('/core/core.js');
    const grid = new Grid(width, height, { values });
    const work =
      name === 'ours'
        ? () => isolines(grid, LEVELS)
        : () => window.d3.contours().size([width, height]).thresholds(LEVELS)(values);
    return async () => {
      const start = performance.now();
      work();
      const elapsed = performance.now() - start;
      return { time: elapsed, block: elapsed };
    };
  },

  /** Asks for a change on every frame without waiting, and reports the mean time between finished pictures. */
  async stream(name, options) {
    const { inputs, draw } = await prepare(name, options, options.change === 'data' ? 2 : 1);
    const { size } = options;
    const changes = {
      data: (chart, frame) => (chart.data = inputs[frame % 2]),
      view: (chart, frame) => (chart.view = { x: [frame, frame + size / 2], y: [frame, frame + size / 2] }),
      column: (chart, frame) => chart.grid.pushColumn(inputs[0].values.subarray(frame, frame + options.height)),
    };
    return async () => {
      if (!document.querySelector('heat-map')) await draw();
      const chart = document.querySelector('heat-map');
      if (options.shapes && chart.children.length === 0) await addShapes(chart, options);
      if (options.points && chart.children.length === 0) {
        await import('/dist/heat-map-layers.min.js');
        // All of them start in view.
        await chart.appendChild(pointLayer(makePoints({ ...options, size: size / 2 }))).updateComplete;
      }
      let pictures = 0;
      const count = () => pictures++;
      await afterNextFrame();
      chart.addEventListener('heat-map-render', count);
      const [stop, start] = [watchBlocks(), performance.now()];
      for (let frame = 0; frame < 120; frame++) {
        changes[options.change](chart, frame);
        await afterNextFrame();
      }
      chart.removeEventListener('heat-map-render', count);
      return { time: (performance.now() - start) / pictures, block: stop() };
    };
  },
};
