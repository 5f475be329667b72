import { expect, test } from 'vitest';
import { read } from '../../test/read.js';

// A name, the file, the attributes, the grid, and a word from each warning.
// prettier-ignore
test.each([
  ["decimal-headings.csv", "model,0.001,0.01,0.1\nsmall,5,7,3\nlarge,8,2,9\n", {}, {"x": [0.001, 0.01, 0.1], "y": ["small", "large"], "rows": [[5, 7, 3], [8, 2, 9]]}, ["header-rows"]],
  ["whole-headings.csv", "city,20,30,45\nOslo,5,7,3\nRome,8,2,9\n", {}, {"x": [20, 30, 45], "y": ["Oslo", "Rome"], "rows": [[5, 7, 3], [8, 2, 9]]}, ["header-rows"]],
  ["buckets.csv", "time,0.05,0.5,+Inf\n2024-05-01T10:00:00Z,5,7,3\n2024-05-01T10:01:00Z,8,2,9\n", {}, {"x": ["0.05", "0.5", "+Inf"], "y": ["2024-05-01T10:00", "2024-05-01T10:01"], "rows": [[5, 7, 3], [8, 2, 9]]}, []],
  ["totals.csv", "depth,10,20,All\n100,1,2,3\n200,4,5,9\nAll,5,7,12\n", {}, {"x": [10, 20], "y": [100, 200], "rows": [[1, 2], [4, 5]]}, ["total", "total"]],
  ["decimal-rows.csv", "dose,A,B,C\n0.1,5,7,3\n0.2,8,2,9\n0.3,6,4,5\n", {}, {"x": ["A", "B", "C"], "y": [0.1, 0.2, 0.3], "rows": [[5, 7, 3], [8, 2, 9], [6, 4, 5]]}, []],
  ["years-with-gap.csv", "Year,Jan,Feb,Mar\n2019,5,7,3\n2021,8,2,9\n2022,6,4,5\n", {}, {"x": ["Jan", "Feb", "Mar"], "y": [2019, 2021, 2022], "rows": [[5, 7, 3], [8, 2, 9], [6, 4, 5]]}, []],
  ["titled-with-summaries.csv", "Station means\nYear,Jan,Feb,Mar,Q1\n2020,5,7,3,5\n2021,8,2,***,***\n", {"valueColumns": "Jan..Mar"}, {"x": ["Jan", "Feb", "Mar"], "y": [2020, 2021], "rows": [[5, 7, 3], [8, 2, null]]}, []],
  ["numbered-columns.csv", "V1,V2,V3,V4\n100,101,103,102\n104,109,107,105\n", {}, {"x": ["V1", "V2", "V3", "V4"], "rows": [[100, 101, 103, 102], [104, 109, 107, 105]]}, []],
  ["series.csv", "date,A,B,C,D\n2024-01-01,5,7,3,1\n2024-01-02,8,2,9,4\n", {}, {"x": ["A", "B", "C", "D"], "y": ["2024-01-01", "2024-01-02"], "rows": [[5, 7, 3, 1], [8, 2, 9, 4]]}, []],
  ["pandas-two-levels.csv", ",temp,temp,temp\ndist,10,20,30\ndepth,,,\n100,5,7,3\n200,8,2,9\n", {}, {"x": [10, 20, 30], "y": [100, 200], "rows": [[5, 7, 3], [8, 2, 9]]}, []],
  ["pandas-no-index.csv", "0,1,2\n101.5,107.2,103.1\n108.4,102.3,109.9\n", {}, {"rows": [[0, 1, 2], [101.5, 107.2, 103.1], [108.4, 102.3, 109.9]]}, ["header-rows"]],
  ["pandas-filtered.csv", ",depth,dist,temp\n0,100,10,5\n1,100,20,7\n3,200,10,8\n4,200,20,2\n", {}, {"x": [100, 200], "y": [10, 20], "rows": [[5, 8], [7, 2]]}, []],
  ["pandas-corr.csv", ",x,y,z\nx,1,0.2,0.5\ny,0.2,1,-0.3\nz,0.5,-0.3,1\n", {}, {"x": ["x", "y", "z"], "y": ["x", "y", "z"], "rows": [[1, 0.2, 0.5], [0.2, 1, -0.3], [0.5, -0.3, 1]]}, []],
  ["pandas-default.json", "{\"A\":{\"north\":5,\"south\":8},\"B\":{\"north\":7,\"south\":2},\"C\":{\"north\":3,\"south\":9}}\n", {}, {"x": ["A", "B", "C"], "y": ["north", "south"], "rows": [[5, 7, 3], [8, 2, 9]]}, []],
  ["pandas-split.json", "{\"columns\":[\"A\",\"B\",\"C\"],\"index\":[\"north\",\"south\"],\"data\":[[5,7,3],[8,2,9]]}\n", {}, {"x": ["A", "B", "C"], "y": ["north", "south"], "rows": [[5, 7, 3], [8, 2, 9]]}, []],
  ["wide-records.json", "[{\"id\":7,\"2020\":5,\"2021\":7,\"2022\":3},{\"id\":8,\"2020\":8,\"2021\":2,\"2022\":9}]\n", {}, {"x": [2020, 2021, 2022], "y": [7, 8], "rows": [[5, 7, 3], [8, 2, 9]]}, []],
  ["r-table.txt", "\"3\" \"4\" \"5\"\n\"4\" 5 7 3\n\"6\" 8 2 9\n", {}, {"x": [3, 4, 5], "y": [4, 6], "rows": [[5, 7, 3], [8, 2, 9]]}, []],
  ["lattice.xyz", "105 215 5\n115 215 7\n125 215 3\n105 225 8\n115 225 2\n125 225 9\n", {"layout": "records"}, {"x": [105, 115, 125], "y": [215, 225], "rows": [[5, 7, 3], [8, 2, 9]]}, []],
  ["comment-header.txt", "# x y z\n1 10 5\n1 20 8\n\n2 10 7\n2 20 2\n", {}, {"x": [1, 2], "y": [10, 20], "rows": [[5, 7], [8, 2]]}, []],
  ["starts-in-column-b.csv", ",,,,\n,site,A,B,C\n,north,5,7,3\n,south,8,2,9\n", {}, {"x": ["A", "B", "C"], "y": ["north", "south"], "rows": [[5, 7, 3], [8, 2, 9]]}, []],
  ["several-labels.csv", "\"Source\",\"Survey\",\n\nName,Code,Unit,2020,2021,2022,\nAland,ALA,n,5,7,3,\nBland,BLA,n,8,2,9,\n", {}, {"x": [2020, 2021, 2022], "y": ["Aland", "Bland"], "rows": [[5, 7, 3], [8, 2, 9]]}, []],
  ["annotated.tsv", "gene\tchromosome\tstart\ts1\ts2\ts3\nG1\t1\t11869\t5\t7\t3\nG2\t1\t14404\t8\t2\t9\n", {"labelColumns": 3}, {"x": ["s1", "s2", "s3"], "y": ["G1", "G2"], "rows": [[5, 7, 3], [8, 2, 9]]}, []],
  ["flags.tsv", "unit,geo\\time\t2020 \t2021 \t2022 \nNR,AA\t5 \t7 p\t: \nNR,BB\t8 b\t: \t9 \n", {}, {"x": [2020, 2021, 2022], "y": ["NR,AA", "NR,BB"], "rows": [[5, 7, null], [8, null, 9]]}, ["flag"]],
  ["prose-above.txt", "Hill station\nLocation 51.4 N, 0.4 W, 25 m\nEstimates are marked with a * after the value.\n  yyyy  mm  tmax  rain\n            degC    mm\n  2020   1   5.0  85.0\n  2020   2   7.0*  ---\n  2021   1   8.0  14.0\n  2021   2   2.0  35.0  Provisional\n", {"x": "mm", "y": "yyyy", "value": "tmax"}, {"x": [1, 2], "y": [2020, 2021], "rows": [[5, 7], [8, 2]]}, ["remark", "flag"]],
  ["postcodes.csv", "zip,kind,n\n01002,A,5\n08123,A,7\n94110,A,3\n01002,B,8\n08123,B,2\n94110,B,9\n", {}, {"x": ["01002", "08123", "94110"], "y": ["A", "B"], "rows": [[5, 7, 3], [8, 2, 9]]}, []],
  ["one-strip.csv", "year,anomaly\n2020,5\n2021,7\n2022,3\n", {"x": "year", "value": "anomaly"}, {"x": [2020, 2021, 2022], "rows": [[5, 7, 3]]}, []],
  ["float32-nodata.asc", "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value 1e+20\n8 1.0000000200408773427e+20\n5 7\n", {}, {"x": [0.5, 1.5], "y": [0.5, 1.5], "rows": [[5, 7], [8, null]]}, []],
  ["reordered.asc", "ncols 2\ncellsize 1\nnrows 2\nxllcorner 0\nyllcorner 0\n8 2\n5 7\n", {}, {"x": [0.5, 1.5], "y": [0.5, 1.5], "rows": [[5, 7], [8, 2]]}, []],
  ["grass.asc", "north: 2\nsouth: 0\neast: 2\nwest: 0\nrows: 2\ncols: 2\n8 2\n5 7\n", {}, {"x": [0.5, 1.5], "y": [0.5, 1.5], "rows": [[5, 7], [8, 2]]}, []],
  ["surfer.grd", "DSAA\n2 2\n0 1\n0 1\n2 8\n5 7\n8 2\n", {}, {"x": [0, 1], "y": [0, 1], "rows": [[5, 7], [8, 2]]}, []],
  ["prometheus.json", "{\"status\":\"success\",\"data\":{\"resultType\":\"matrix\",\"result\":[{\"metric\":{\"host\":\"a\"},\"values\":[[1700000000,\"5\"],[1700000060,\"7\"]]},{\"metric\":{\"host\":\"b\"},\"values\":[[1700000000,\"8\"],[1700000060,\"2\"]]}]}}\n", {}, {"x": ["2023-11-14T22:13:20.000Z", "2023-11-14T22:14:20.000Z"], "y": ["a", "b"], "rows": [[5, 7], [8, 2]]}, []],
])('%s', async (_, text, options, grid, words) => {
  expect(await read(text, options)).toMatchObject({ ...grid, warnings: words.map((word) => expect.stringContaining(word)) });
});
