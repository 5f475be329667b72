// SciPy's side of the clustering trial. It needs a Python with SciPy, which PYTHON may name.
import { execFileSync } from 'node:child_process';
import { makeField } from './page/field.js';

const SCRIPT = `
import statistics, sys, timeit, numpy
from scipy.cluster import hierarchy
rows = numpy.frombuffer(sys.stdin.buffer.read(), numpy.float32).reshape(-1, int(sys.argv[1])).astype(float)
work = lambda: hierarchy.leaves_list(hierarchy.linkage(rows, 'average'))
print(1000 * statistics.median(timeit.repeat(work, number=1, repeat=6)[1:]))
`;

export function measureScipy(options) {
  const { width, values } = makeField(options);
  try {
    const printed = execFileSync(process.env.PYTHON || 'python3', ['-c', SCRIPT, width], {
      input: values,
      stdio: 'pipe',
    });
    return { time: Number(printed) };
  } catch {
    return { failure: 'no SciPy: set PYTHON' };
  }
}
