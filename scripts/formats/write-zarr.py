"""Writes the Zarr 2 test stores, and what zarr reads from them. Needs Debian's python3-zarr and python3-xarray."""
import hashlib
import json
import zipfile
from pathlib import Path

import numcodecs
import numpy as np
import xarray as xr
import zarr
from numcodecs import Blosc

FOLDER = Path(__file__).resolve().parents[2] / 'packages/formats/test/zarr'


def save(name, store):
    with zipfile.ZipFile(FOLDER / name, 'w') as archive:
        for key in sorted(store):
            archive.writestr(zipfile.ZipInfo(key), bytes(store[key]), zipfile.ZIP_DEFLATED)


def digest(values):
    return hashlib.sha256(np.nan_to_num(values.astype('<f8'), nan=-1).tobytes()).hexdigest()[:16]


store = {}
group = zarr.group(store)
t, y, x = np.mgrid[:3, :20, :30]
small = (t * 50 + y * x) % 97 - 40
for codec in ['lz4', 'zstd', 'zlib', 'blosclz']:
    for shuffle in [0, 1, 2]:
        group.array(f'blosc/{codec}-{shuffle}', small.astype('<f4'), chunks=(2, 20, 16), compressor=Blosc(codec, 5, shuffle))
# Several blocks, a short last one, and matches that lie far back.
noise = np.random.default_rng(1).integers(0, 255, 3000)
long = np.resize(np.concatenate([noise, np.zeros(9000)]), (3, 151, 150))
for codec, shuffle in [('blosclz', 0), ('blosclz', 1), ('lz4', 2)]:
    group.array(f'long/{codec}-{shuffle}', long.astype('<u2'), chunks=False, compressor=Blosc(codec, 9, shuffle, 16384))
for codec in [numcodecs.Zstd(), numcodecs.GZip(), numcodecs.Zlib(), numcodecs.LZ4(), None]:
    group.array(codec.codec_id if codec else 'raw', small.astype('<i2'), chunks=(2, 16, 30), compressor=codec)
for dtype in ['>f8', '<f2', '>i8', '<u8', '|i1', '|b1']:
    group.array(f'type/{dtype[1:]}', (abs(small) if 'u' in dtype else small).astype(dtype), chunks=False)
group.array('fortran', small.astype('<i4'), chunks=(2, 11, 17), order='F', dimension_separator='/')
group.array('shuffled', small.astype('<i4'), chunks=False, filters=[numcodecs.Shuffle(4)], compressor=numcodecs.Zlib())
group.full('sparse', 7, shape=small.shape, chunks=(1, 8, 8), dtype='<i2')[1, :8, :8] = 3
expected = {}
group.visitvalues(
    lambda array: expected.update({array.path: [digest(array[:]), digest(array[1:3, 5:19, 7:23])]})
    if isinstance(array, zarr.Array) else None
)
group.array('lacking/bz2', small, chunks=False, compressor=numcodecs.BZ2())
group.array('lacking/snappy', small, chunks=False, compressor=Blosc('snappy'))
group.array('lacking/c8', small.astype('<c8'), chunks=False)
group.array('days', np.array(['2024-02-29', 'NaT'], 'M8[D]'))
group.array('nanoseconds', np.array(['2024-02-29T01:02:03.004'], 'M8[ns]'))
save('codecs.zip', store)
(FOLDER / 'expected.json').write_text(json.dumps(expected, indent=2) + '\n')

store = {}
rain = xr.Dataset(
    {'rain': (('town', 'gauge'), [[1.5, np.nan], [2, 2.5]], {'units': 'mm', 'valid_max': np.inf})},
    {'town': ['Zürich', 'Oslo'], 'gauge': np.array(['é', 'second'], object)},
)
rain.to_zarr(store, consolidated=True, encoding={'rain': {'dtype': 'i2', 'scale_factor': 0.5, '_FillValue': -99}})
save('xarray.zip', store)
