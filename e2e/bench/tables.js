// The Markdown of the results.
const NAMES = {
  ours: '`<heat-map>`',
  least: '`<heat-map>` of four cells, with the file unread',
  floor: 'Floor',
  plotly: 'plotly.js',
  plot: 'Plot',
  echarts: 'ECharts',
  deck: 'deck.gl',
  h5web: 'H5Web',
  d3: 'd3',
  scipy: 'SciPy',
};

const duration = (time) => (time >= 1000 ? `${(time / 1000).toFixed(1)} s` : `${time.toFixed(time < 20 ? 1 : 0)} ms`);
const factor = (ratio) => `${ratio.toFixed(ratio < 20 ? 1 : 0)}×`;
const line = (cells) => `| ${cells.join(' | ')} |`;

const TIME_COLUMNS = {
  Median: ({ time }) => duration(time),
  'Over ours': ({ time }, ours) => (ours ? factor(time / ours.time) : ''),
  'Longest block': ({ block }) => (block === undefined ? '' : duration(block)),
};

export const TRIAL_COLUMNS = {
  ...TIME_COLUMNS,
  Memory: ({ memory }) => (memory === undefined ? '' : `${(memory / 1e6).toFixed(0)} MB`),
  'First run (its block)': ({ cold }) => (cold ? `${duration(cold.time)} (${duration(cold.block)})` : ''),
};

export const VISIT_COLUMNS = {
  ...TIME_COLUMNS,
  'Rounds of scripts': ({ rounds }) => rounds,
  'Scripts, gzipped': ({ bytes }) => `${(bytes / 1000).toFixed(0)} kB`,
};

const unlessAbsent = (value, write) => (value === undefined ? '' : write(value));

export const TILE_COLUMNS = {
  Time: ({ time }) => unlessAbsent(time, (value) => `${value.toFixed(value < 100 ? 1 : 0)} ms`),
  'Downloading alone': ({ download }) => unlessAbsent(download, (value) => `${value.toFixed(0)} ms`),
  Bytes: ({ bytes }) => unlessAbsent(bytes, (value) => `${(value / 1e6).toFixed(2)} MB`),
  Requests: ({ requests }) => requests ?? '',
  'Longest block': TIME_COLUMNS['Longest block'],
  Memory: TRIAL_COLUMNS.Memory,
};

export function header(columns) {
  const titles = Object.keys(columns);
  return `\n${line(['Work', 'Library', ...titles])}\n|---|---|${'--:|'.repeat(titles.length)}`;
}

export function row(columns, title, library, result, ours) {
  const cells = Object.values(columns).map((cell, index) => {
    if (result.failure) return index === 0 ? result.failure : '';
    return cell(result, ours);
  });
  return line([title, NAMES[library], ...cells]);
}
