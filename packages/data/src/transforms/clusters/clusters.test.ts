import fc from 'fast-check';
import { expect, test } from 'vitest';
import { greatestDifference, read } from '../../../test/read.js';
import { clusters } from '../../../test/statistics.json';

const BOTH = { xOrder: 'cluster', yOrder: 'cluster' };

test.each(clusters.cases)(
  '$method linkage by $distance distance has SciPy’s merges, heights and order',
  async (answer) => {
    const result = await read(clusters.rows, {
      ...BOTH,
      clusterLinkage: answer.method,
      clusterDistance: answer.distance,
    });
    for (const axis of ['x', 'y']) {
      expect(greatestDifference(result.grid.metadata.clusters[axis], answer[axis].linkage)).toBeLessThan(1e-9);
      expect(result[axis]).toEqual(answer[axis].leaves.map(String));
    }
  },
);

test('with gaps, ties and constant rows, there is a whole tree, and every cell stays with its names', async () => {
  const rowOf = (width) => fc.array(fc.constantFrom(0, 1, 1, 2, null), { minLength: width, maxLength: width });
  const anyRows = fc
    .integer({ min: 1, max: 5 })
    .chain((width) => fc.array(rowOf(width), { minLength: 1, maxLength: 12 }));
  await fc.assert(
    fc.asyncProperty(anyRows, fc.constantFrom(...clusters.cases), async (z, { method, distance }) => {
      const { x, y, rows, grid } = await read({ z }, { ...BOTH, clusterLinkage: method, clusterDistance: distance });
      expect(rows).toEqual(y.map((row) => x.map((col) => z[row][col])));
      expect(new Set(y).size).toBe(z.length);
      const heights = grid.metadata.clusters.y.map((merge) => merge[2]);
      expect(heights.every((height, at) => height >= (heights[at - 1] ?? 0) && height < Infinity)).toBe(true);
    }),
  );
});

test('a row with a gap joins the rows that it is like, and a constant one is warned about', async () => {
  const table = 'name,a,b,c,d\nup,1,2,3,4\ndown,9,7,5,3\nflat,2,2,2,2\ngap,2,,6,8\n';
  const { grid, warnings } = await read(table, { yOrder: 'cluster', clusterDistance: 'correlation' });
  expect(grid.metadata.clusters.y[0].slice(0, 2)).toEqual([0, 3]);
  expect(warnings).toEqual([expect.stringMatching(/no correlation distance to others, as they do not vary/)]);
  const euclidean = await read(
    [
      [0, 0, 0, 0],
      [3, null, null, null],
    ],
    { yOrder: 'cluster' },
  );
  expect(euclidean.grid.metadata.clusters.y).toEqual([[0, 1, 6, 2]]);
});

test('counts, labels and raw values move with their cells', async () => {
  const records = 'x,y,v,note\na,p,1,one\na,q,50,two\nb,p,2,three\nb,q,60,four\na,r,3,five\nb,r,1,six\nb,r,1,six\n';
  const options = { x: 'x', y: 'y', value: 'v', aggregate: 'sum', labelField: 'note', normalization: 'total' };
  const { y, grid } = await read(records, { ...options, yOrder: 'cluster' });
  const { counts, labels, raw } = grid.metadata;
  expect(y).toEqual(['q', 'p', 'r']);
  expect([[...counts], [...raw.values], labels]).toEqual([
    [1, 1, 1, 1, 1, 2],
    [50, 60, 1, 2, 3, 2],
    ['two', 'four', 'one', 'three', 'five', 'six'],
  ]);
});

test('a linkage matrix stands in for clustering, and a broken one is refused', async () => {
  const rows = [[1], [2], [3]];
  expect(
    (
      await read(rows, {
        yLinkage: [
          [2, 0, 1, 2],
          [3, 1, 2, 3],
        ],
      })
    ).rows,
  ).toEqual([[3], [1], [2]]);
  await expect(read(rows, { yLinkage: [[0, 1, 1, 2]] })).rejects.toThrow('yLinkage has 1 merges, but 3 rows need 2.');
  await expect(
    read(rows, {
      yLinkage: [
        [0, 1, 1, 2],
        [0, 3, 1, 3],
      ],
    }),
  ).rejects.toThrow(/merges 0 a second time/);
  await expect(
    read(rows, {
      yLinkage: [
        [0, 4, 1, 2],
        [1, 2, 1, 3],
      ],
    }),
  ).rejects.toThrow(/no cluster has that number/);
});

test('too many rows are refused, and Ward’s method keeps to Euclidean distances', async () => {
  const many = { width: 1, height: 10_001, values: new Float32Array(10_001) };
  await expect(read(many, { yOrder: 'cluster' })).rejects.toMatchObject({
    code: 'limit',
    message: /10,001 rows.*10,000/,
  });
  const { warnings } = await read(clusters.rows, { ...BOTH, clusterLinkage: 'ward', clusterDistance: 'cosine' });
  expect(warnings).toEqual([expect.stringMatching(/cluster-distance="cosine" is ignored/)]);
});
