"""Writes one made-up dataset as NetCDF-3, NetCDF-4 and Zarr, and what xarray reads back as air.json."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

folder = Path(__file__).resolve().parents[2] / "packages/formats/test/air"
folder.mkdir(parents=True, exist_ok=True)

step, row, column = np.indices((4, 5, 6))
values = 260 + 2.5 * step + 4 * row + 0.75 * column + 3 * np.sin(column + step)
values[1, 2, 3] = np.nan
dataset = xr.Dataset(
    {"air": (("time", "lat", "lon"), values, {"units": "K", "long_name": "Air temperature"})},
    {
        "time": pd.date_range("2020-01-01", periods=4, freq=pd.Timedelta(hours=6)),
        "lat": ("lat", np.float32([60, 50, 40, 30, 20]), {"units": "degrees_north", "long_name": "Latitude"}),
        "lon": ("lon", np.float32([0, 10, 20, 30, 40, 50]), {"units": "degrees_east", "long_name": "Longitude"}),
    },
)
dataset.air.encoding = {"dtype": "int16", "scale_factor": 0.01, "add_offset": 273.15, "_FillValue": -32767}
dataset.time.encoding = {"dtype": "int32", "units": "hours since 2019-12-01 00:00:00"}

dataset.to_netcdf(folder / "air3.nc", format="NETCDF3_64BIT", unlimited_dims=["time"])
dataset.to_netcdf(folder / "air4.nc", format="NETCDF4")
dataset.to_zarr(folder / "air.zarr", mode="w", consolidated=True)

read = xr.open_dataset(folder / "air4.nc")
assert read.equals(xr.open_dataset(folder / "air3.nc"))
assert read.equals(xr.open_zarr(folder / "air.zarr", chunks=None))
expected = {
    "time": [f"{time}Z" for time in np.datetime_as_string(read.time.values, unit="ms")],
    "lat": read.lat.values.tolist(),
    "lon": read.lon.values.tolist(),
    "air": np.where(np.isnan(read.air.values), None, read.air.values).tolist(),
}
(folder / "air.json").write_text(json.dumps(expected) + "\n")
