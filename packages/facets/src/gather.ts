import { ignoreWarning, waitFor, type Task } from '@heat-map/core';
import type { HeatMap } from '@heat-map/heat-map/parts';
import type { Member } from './member.ts';

/** Whether a chart is about to have other data than it has. A refresh of the same source is not waited for. */
function isBehind({ source, shell, isUpdatePending }: HeatMap): boolean {
  return !shell || isUpdatePending || (source.job.busy && !source.isRefreshing);
}

/** What each chart would draw on its own, once all have their data. Those with none are left out. */
export function* gatherMembers(charts: readonly HeatMap[]): Task<Member[]> {
  // A chart off screen loads nothing unasked, but its values count.
  for (const chart of charts) chart.pipeline.flush();
  const load = async (chart: HeatMap): Promise<void> => {
    await chart.startLoading();
    await chart.source.job.settled();
  };
  const behind = charts.filter(isBehind);
  if (behind.length > 0) yield* waitFor(Promise.all(behind.map(load)));
  const shown = charts.flatMap((chart) => (chart.shell ? [{ chart, shell: chart.shell }] : []));
  // All write before any reads, so that the page is laid out once.
  for (const { chart, shell } of shown) chart.cycle.writeCaptions(shell);
  const members: Member[] = [];
  for (const { chart, shell } of shown) {
    const input = yield* chart.sceneInput({ ...shell.measureNow(chart.textParts()), warn: ignoreWarning });
    if (input) members.push({ chart, input });
    yield;
  }
  return members;
}
