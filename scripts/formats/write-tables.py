"""Writes the Parquet and Arrow files of the tests, and what Polars reads from them. Needs polars and duckdb."""
import datetime as dt
import json
from decimal import Decimal
from pathlib import Path

import duckdb
import polars as pl

TESTS = Path(__file__).resolve().parents[2] / 'packages/formats/test'
PARQUET, ARROW = TESTS / 'parquet', TESTS / 'arrow'
ROWS = range(60)


def column(entry, dtype):
    return pl.Series([None if row % 7 == 5 else entry(row) for row in ROWS], dtype=dtype)


def hour(row):
    return dt.datetime(2024, 3, 30, 12, 0, 0, 250_000) + dt.timedelta(days=row)


frame = pl.DataFrame({
    'shop': pl.Series([['Ås', 'Bern', 'Cork'][row % 3] for row in ROWS], dtype=pl.Categorical),
    'week': pl.Series([row // 3 for row in ROWS], dtype=pl.Int32),
    'sales': column(lambda row: row * 1.1 - 9, pl.Float64),
    'single': column(lambda row: row / 4, pl.Float32),
    'unsigned': column(lambda row: 2**32 - 1 - row, pl.UInt32),
    'long': column(lambda row: -(2**40) * row, pl.Int64),
    'id': column(lambda row: 2**63 + row, pl.UInt64),
    'price': column(lambda row: Decimal(row - 30) / 100, pl.Decimal(9, 2)),
    'wide': column(lambda row: Decimal(row - 30) * 10**18 + Decimal('0.3'), pl.Decimal(30, 4)),
    'note': column(lambda row: f'a note that is number {row}', pl.String),
    'open': column(lambda row: row % 2 == 0, pl.Boolean),
    'day': column(lambda row: dt.date(1969, 12, 1) + dt.timedelta(days=row), pl.Date),
    'wall': column(hour, pl.Datetime('us')),
    'instant': column(hour, pl.Datetime('ns')).dt.replace_time_zone('Asia/Tokyo'),
    'clock': column(lambda row: dt.time(row % 24, 30), pl.Time),
})

for codec in ['snappy', 'gzip', 'zstd', 'lz4', 'brotli']:
    frame.write_parquet(PARQUET / f'{codec}.parquet', compression=codec, row_group_size=40, statistics=False)
for version in ['v1', 'v2']:
    duckdb.sql(f"""copy (from '{PARQUET}/snappy.parquet') to '{PARQUET}/duckdb-{version}.parquet'
                   (parquet_version {version})""")
nested = frame.select('shop', 'week', tags=pl.concat_list('week', 'week'), sales='sales')
nested.write_parquet(PARQUET / 'nested.parquet')
nested.write_ipc(ARROW / 'nested.arrow')
pl.DataFrame({'a': [1.5, 2.5], 'b': [3.5, 4.5], '__index_level_0__': ['p', 'q']}).write_parquet(
    PARQUET / 'index.parquet', metadata={'pandas': json.dumps({'index_columns': ['__index_level_0__']})})
frame.write_ipc(ARROW / 'plain.arrow', compat_level=pl.CompatLevel.oldest())
frame.write_ipc(ARROW / 'lz4.arrow', compression='lz4')
frame.write_ipc_stream(ARROW / 'zstd.arrows', compression='zstd')

# Times are those of a chart in New York.
expected = pl.read_parquet(PARQUET / 'snappy.parquet').with_columns(
    pl.col('day', 'wall').cast(pl.Datetime('ms')).dt.replace_time_zone('America/New_York').dt.epoch('ms'),
    pl.col('instant').dt.epoch('ms'),
    pl.col('id', 'open', 'clock').cast(pl.String),
)
(PARQUET / 'expected.json').write_text(json.dumps(expected.to_dict(as_series=False), default=float) + '\n')
