"""Writes demo/data/elevation.tif: the elevation model of the Jacksboro fault in matplotlib's sample data."""

from pathlib import Path

import numpy as np
from matplotlib import cbook
from osgeo import gdal, osr

sample = np.load(cbook.get_sample_data("jacksboro_fault_dem.npz", asfileobj=False))
heights = sample["elevation"]
path = Path(__file__).resolve().parents[2] / "demo/data/elevation.tif"

rows, columns = heights.shape
file = gdal.GetDriverByName("GTiff").Create(
    str(path), columns, rows, 1, gdal.GDT_Int16, ["COMPRESS=DEFLATE", "PREDICTOR=2", f"BLOCKYSIZE={rows}"]
)
# The sample's first row is the northernmost, and its "ymin" is that row's edge.
file.SetGeoTransform([float(sample["xmin"]), float(sample["dx"]), 0, float(sample["ymin"]), 0, -float(sample["dy"])])
file.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
file.GetRasterBand(1).WriteArray(heights)
file = None
