// Replies of Prometheus' HTTP API to `query_range` and `query`.
import { HeatMapError, NoDataError } from '@heat-map/core';
import { LEVEL_SEPARATOR } from '../../layout/heading-names.ts';
import { isRecord, tableOf } from '../../table/object-tables.ts';
import type { Table } from '../../table/table.ts';

type Sample = [seconds: number, value: string];

interface Series {
  metric: Record<string, string>;
  samples: Sample[];
}

const RESERVED = ['time', 'series', 'value'];

function seriesOf(entry: unknown, index: number): Series {
  const {
    metric = {},
    values,
    value,
    histograms,
    histogram,
  } = isRecord(entry) ? entry : ({} as Record<string, unknown>);
  if (histograms ?? histogram)
    throw new HeatMapError(
      'unsupported',
      "Prometheus' native histograms cannot be read. Query classic buckets, or a quantile.",
    );
  const samples = values ?? [value];
  if (
    !isRecord(metric) ||
    !Array.isArray(samples) ||
    !samples.every((each) => Array.isArray(each) && Number.isFinite(each[0]))
  )
    throw new HeatMapError('data', `Series ${index + 1} of the Prometheus reply has no list of times and values.`);
  return { metric: metric as Series['metric'], samples };
}

/** Prometheus sorts the bounds of buckets as text, which puts 10 before 2.5. */
function inBucketOrder(series: Series[]): Series[] {
  const boundOf = ({ metric }: Series): number => (metric.le === '+Inf' ? Number.MAX_VALUE : Number(metric.le));
  const otherLabels = ({ metric }: Series): string => JSON.stringify({ ...metric, le: undefined });
  if (series.some((each) => Number.isNaN(boundOf(each)))) return series;
  const groups = [...new Set(series.map(otherLabels))];
  return series.toSorted(
    (a, b) => groups.indexOf(otherLabels(a)) - groups.indexOf(otherLabels(b)) || boundOf(a) - boundOf(b),
  );
}

/** Records of `time`, `series`, `value` and every label. A series is named by the labels in which the series differ. */
export function tableFromPrometheus(reply: Record<string, unknown>): Table | undefined {
  if (reply.status === 'error' && typeof reply.errorType === 'string')
    throw new HeatMapError('data', `Prometheus answered with an error: ${String(reply.error)}`);
  const { resultType, result } = isRecord(reply.data) ? reply.data : reply;
  if ((resultType !== 'matrix' && resultType !== 'vector') || !Array.isArray(result)) return undefined;
  if (result.length === 0) throw new NoDataError('The Prometheus reply has no series.');
  const series = inBucketOrder(result.map(seriesOf));
  const labels = [...new Set(series.flatMap(({ metric }) => Object.keys(metric)))];
  const differing = labels.filter((label) => series.some(({ metric }) => metric[label] !== series[0].metric[label]));
  const shown = differing.length > 0 ? differing : labels;
  const rows = series.flatMap(({ metric, samples }) => {
    const name =
      shown
        .map((label) => metric[label])
        .filter(Boolean)
        .join(LEVEL_SEPARATOR) || 'value';
    return samples.map((sample) => ({ metric, name, sample }));
  });
  const entryAt = (row: number, field: number): unknown => {
    const { metric, name, sample } = rows[row];
    if (field === 0) return new Date(Math.round(sample[0] * 1000));
    return field === 1 ? name : field === 2 ? sample[1] : metric[labels[field - RESERVED.length]];
  };
  const names = [...RESERVED, ...labels.map((label) => (RESERVED.includes(label) ? `${label} label` : label))];
  return {
    ...tableOf(names, rows.length, entryAt, 'sample'),
    roles: { x: 0, y: 1, value: 2 },
    kinds: names.map((_, field) => (field === 0 ? 'time' : field === 2 ? 'number' : 'text')),
  };
}
