// Each library: `load` its code, `prepare` a field in the form it prefers, then `draw`, which resolves when the
// picture is finished and gives what can be done to the chart.
import { LEVELS, rowsOf } from './field.js';

import { afterNextFrame } from './stopwatch.js';

const VIRIDIS = ['#440154', '#3b528b', '#21918c', '#5ec962', '#fde725'];

export function loadScript(path) {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src: `/peers/${path}`, onload, onerror })),
  );
}

export async function settle(chart, properties) {
  await Object.assign(chart, properties).updateComplete;
  if (chart.error) throw chart.error;
}

export function addChart(box, tag = 'heat-map') {
  const chart = box.appendChild(document.createElement(tag));
  chart.style.height = '100%';
  return chart;
}

const ours = {
  load: ({ surface }) => import(`/dist/heat-map${surface ? '-surface' : ''}.min.js`),
  prepare(field, { type, indices }) {
    if (type === 'rows') return rowsOf(field).map((row) => Array.from(row));
    return indices
      ? {
          ...field,
          values: Uint8Array.from(field.values, (code) => Math.max(code / 10, 0)),
          categories: [...'abcdefg'],
        }
      : field;
  },
  async draw(box, data, { contours, fill, surface, valueType }) {
    const chart = addChart(box, surface && 'heat-map-surface');
    await settle(chart, {
      data,
      ...(valueType && { valueType }),
      ...(contours && { contours: true, contourLabels: true, contourLevels: LEVELS, contourFill: fill }),
    });
    return {
      update: (next) => settle(chart, { data: next }),
      zoom: (range) => settle(chart, { view: range && { x: range, y: range } }),
      recolor: (palette) => settle(chart, { palette }),
    };
  },
};

const plotly = {
  load: () => loadScript('plotly.js-dist-min/plotly.min.js'),
  prepare: (field, { type }) => rowsOf(field).map((row) => (type === 'rows' ? Array.from(row) : row)),
  async draw(box, z, { contours, fill, surface }) {
    const { Plotly } = window;
    const lines = {
      start: LEVELS[0],
      end: LEVELS.at(-1),
      size: 0.3,
      showlabels: true,
      coloring: fill ? 'fill' : 'heatmap',
    };
    const kind = surface
      ? { type: 'surface' }
      : contours
        ? { type: 'contour', autocontour: false, contours: lines }
        : { type: 'heatmap', zsmooth: 'best' };
    const traces = (rows) => [{ ...kind, z: rows, colorscale: 'Viridis' }];
    const layout = {
      width: parseInt(box.style.width),
      height: parseInt(box.style.height),
      margin: { l: 45, r: 10, t: 10, b: 30 },
    };
    // WebGL calls return before the picture is drawn; reading a pixel waits for it. Ours waits as it copies its picture.
    const finish = () => {
      const gl = surface && box.querySelector('.gl-container canvas').getContext('webgl');
      if (gl) gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    };
    const drawn = (promise) => (surface ? promise.then(afterNextFrame).then(finish) : promise);
    await drawn(Plotly.newPlot(box, traces(z), layout));
    return {
      update: (next) => drawn(Plotly.react(box, traces(next), layout)),
      zoom: (range) =>
        Plotly.relayout(
          box,
          range ? { 'xaxis.range': range, 'yaxis.range': range } : { 'xaxis.autorange': true, 'yaxis.autorange': true },
        ),
      recolor: (palette) => Plotly.restyle(box, { colorscale: palette }),
      dispose: () => Plotly.purge(box),
    };
  },
};

const plot = {
  load: () => loadScript('d3/dist/d3.min.js').then(() => loadScript('@observablehq/plot/dist/plot.umd.min.js')),
  prepare: (field) => field,
  async draw(box, first, { contours, fill }) {
    const { Plot } = window;
    // Plot has no updates: a change means a new plot.
    const render = async ({ width, height, values }, domain, scheme = 'viridis') => {
      const lines = { width, height, thresholds: LEVELS, ...(fill && { fill: Plot.identity }), stroke: 'black' };
      const marks = [!fill && Plot.raster(values, { width, height }), contours && Plot.contour(values, lines)].filter(
        Boolean,
      );
      box.replaceChildren(
        Plot.plot({
          width: 800,
          height: 550,
          clip: true,
          x: { domain },
          y: { domain },
          color: { scheme, legend: true },
          marks,
        }),
      );
      const picture = box.querySelector('figure > svg:last-child image');
      if (picture) await new Promise((resolve) => picture.addEventListener('load', resolve));
    };
    await render(first);
    return {
      update: (next) => render(next),
      zoom: (range) => render(first, range ?? undefined),
      recolor: (scheme) => render(first, undefined, scheme),
    };
  },
};

const echarts = {
  load: () => loadScript('echarts/dist/echarts.min.js'),
  prepare({ width, height, values }) {
    const indices = (length) => Array.from({ length }, (_, index) => index);
    return {
      xs: indices(width),
      ys: indices(height),
      data: Array.from(values, (value, cell) => [cell % width, Math.floor(cell / width), value]),
    };
  },
  async draw(box, first) {
    const chart = window.echarts.init(box);
    const apply = (option) =>
      new Promise((resolve) => {
        chart.off('finished').on('finished', resolve);
        chart.setOption(option);
      });
    await apply({
      animation: false,
      xAxis: { type: 'category', data: first.xs },
      yAxis: { type: 'category', data: first.ys },
      visualMap: { min: -1.5, max: 1.5, inRange: { color: VIRIDIS } },
      series: [{ type: 'heatmap', data: first.data, progressive: 0, silent: true }],
    });
    const axis = (range) => ({ min: range?.[0] ?? 'dataMin', max: range?.[1] ?? 'dataMax' });
    return {
      update: ({ data }) => apply({ series: [{ data }] }),
      zoom: (range) => apply({ xAxis: axis(range), yAxis: axis(range) }),
      dispose: () => chart.dispose(),
    };
  },
};

function loadStyles(href) {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload, onerror })),
  );
}

/** A WebGL library, whose `draw` is bundled from ../peers. */
function bundled(name, styles) {
  let peer;
  return {
    async load() {
      peer = await import(`/bundled/${name}.js`);
      if (styles) await loadStyles(`/bundled/${styles}`);
    },
    prepare: (field) => field,
    draw: (box, field) => peer.draw(box, field),
    drawsInFrame: true,
  };
}

/** Not a chart: it reads each visible cell once and paints a plot area, with a known range and no axes. */
const floor = {
  load() {},
  prepare: (field) => field,
  async draw(box, first) {
    const [width, height] = [700, 560].map((length) => length * devicePixelRatio);
    const context = box
      .appendChild(Object.assign(document.createElement('canvas'), { width, height, style: 'width: 700px' }))
      .getContext('2d');
    const image = new ImageData(width, height);
    const render = (field, [from, to] = [0, field.width]) => {
      averageInto(new Uint32Array(image.data.buffer), width, height, field.values, field.width, from, to - from);
      context.putImageData(image, 0, 0);
    };
    render(first);
    return { update: (next) => render(next), zoom: (range) => render(first, range ?? undefined) };
  },
};

function averageInto(pixels, width, height, values, stride, from, span) {
  const sums = new Float64Array(span);
  const bounds = Int32Array.from({ length: width + 1 }, (_, x) => (x * span) / width);
  for (let y = 0; y < height; y++) {
    const top = ((y * span) / height) | 0;
    const bottom = Math.max((((y + 1) * span) / height) | 0, top + 1);
    sums.fill(0);
    for (let row = top; row < bottom; row++) {
      const start = (from + row) * stride + from;
      for (let column = 0; column < span; column++) sums[column] += values[start + column];
    }
    for (let x = 0; x < width; x++) {
      const right = Math.max(bounds[x + 1], bounds[x] + 1);
      let sum = 0;
      for (let column = bounds[x]; column < right; column++) sum += sums[column];
      pixels[y * width + x] =
        0xff000000 | ((((sum / ((right - bounds[x]) * (bottom - top))) * 80 + 128) & 255) * 0x010101);
    }
  }
}

export const LIBRARIES = {
  ours,
  floor,
  plotly,
  plot,
  echarts,
  deck: bundled('deck'),
  h5web: bundled('h5web', 'styles.css'),
};
