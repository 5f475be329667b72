"""Has pandas, NumPy, xarray, GDAL, R and LibreOffice write one known grid in their usual ways.

Usage: /usr/bin/python3 scripts/tables/write-tables.py OUTPUT.jsonl [SEED]
Needs Debian's python3-pandas, python3-xarray, python3-openpyxl, python3-gdal, r-base-core and libreoffice-calc.

Each line of the output is a grid with its headings, followed by the files written from it. A file says which of the
headings it holds (`has`), so that a test knows what can be read back.
"""

import io
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import xarray as xr
from osgeo import gdal

COLUMNS = {
    "text": ["north", "east", "south", "west"],
    "whole": [20, 30, 45, 80],
    "decimal": [0.25, 0.5, 0.75, 1.5],
    "dated": ["2024-01-01", "2024-02-01", "2024-03-01", "2024-04-01"],
}
ROWS = {
    "text": ["Oslo", "Rome", "Bern", "Lima", "Kyiv"],
    "whole": [100, 200, 300, 400, 500],
    "decimal": [1.5, 2.5, 3.5, 4.5, 5.5],
    "dated": ["2023-05-13", "2023-05-14", "2023-05-15", "2023-05-16", "2023-05-17"],
}
PAIRS = [(kind, kind) for kind in COLUMNS] + [
    ("whole", "text"), ("decimal", "dated"), ("text", "whole"), ("dated", "decimal"),
]


def known_values(random, whole):
    if whole:
        return random.integers(0, 60, (5, 4))
    values = random.uniform(-8, 25, (5, 4)).round(2)
    values[2, 1] = np.nan
    return values


def axis(headings, kind, name):
    return pd.Index(pd.to_datetime(headings) if kind == "dated" else headings, name=name)


def by_pandas(frame):
    unnamed = frame.rename_axis(index=None, columns=None)
    dated = isinstance(frame.columns, pd.DatetimeIndex)
    flat = frame.set_axis(frame.columns.strftime("%Y-%m-%d"), axis=1) if dated else frame
    long = frame.stack(dropna=False).rename("rain").reset_index()
    yield "to_csv", "xy", frame.to_csv()
    yield "to_csv, unnamed", "xy", unnamed.to_csv()
    yield "to_csv, tabs", "xy", frame.to_csv(sep="\t", na_rep="NA")
    yield "to_csv, decimal commas", "xy", frame.to_csv(sep=";", decimal=",")
    yield "to_csv, all quoted", "xy", frame.to_csv(quoting=1)
    yield "to_csv, spaces", "xy", flat.to_csv(sep=" ", na_rep="nan")
    yield "to_csv, no index", "x", frame.to_csv(index=False)
    yield "to_csv, no header", "y", frame.to_csv(header=False)
    yield "to_csv, neither", "", frame.to_csv(header=False, index=False)
    yield "to_csv, reset index", "xy", flat.reset_index().to_csv()
    yield "to_csv, default headings", "", pd.DataFrame(frame.values).to_csv()
    yield "to_csv, default headings, no index", "", pd.DataFrame(frame.values).to_csv(index=False)
    yield "to_csv, pivot", "xy", long.pivot(index="place", columns="step")[["rain"]].to_csv()
    yield "to_csv, margins", "xy", long.pivot_table("rain", "place", "step", aggfunc="max", margins=True).to_csv()
    yield "to_csv, long", "xy", long.to_csv()
    yield "to_csv, long, no index", "xy", long.to_csv(index=False)
    yield "to_csv, long, sorted", "xy", long.sort_values("rain").to_csv()
    yield "to_csv, long, no header", "xy", long.to_csv(index=False, header=False)
    yield "to_csv, stacked", "xy", frame.stack().to_csv()
    yield "to_csv, stacked, unnamed", "xy", unnamed.stack().to_csv()
    yield "to_string", "xy", frame.to_string()
    yield "to_string, unnamed", "xy", unnamed.to_string()
    yield "to_string, long", "xy", long.to_string(index=False)
    for orient in ["columns", "index", "split"]:
        yield f"to_json, {orient}", "xy", frame.to_json(orient=orient)
        yield f"to_json, long, {orient}", "xy", long.to_json(orient=orient, date_format="iso")
    yield "to_json, ISO dates", "xy", frame.to_json(date_format="iso")
    yield "to_json, table", "xy", flat.rename(columns=str).to_json(orient="table")
    yield "to_json, long, table", "xy", long.to_json(orient="table")
    yield "to_json, values", "", frame.to_json(orient="values")
    yield "to_json, records", "xy", flat.reset_index().to_json(orient="records", date_format="iso")
    yield "to_json, long, records", "xy", long.to_json(orient="records")
    yield "to_json, long, lines", "xy", long.to_json(orient="records", lines=True, date_format="iso")


def by_xarray(frame):
    array = xr.DataArray(frame, name="rain")
    yield "DataArray.to_dict", "xy", json.dumps(array.to_dict(), default=str)
    yield "Dataset.to_dict", "xy", json.dumps(array.to_dataset().to_dict(), default=str)
    yield "to_dataframe().to_csv", "xy", array.to_dataframe().to_csv()


def by_numpy(frame, x, y):
    def savetxt(values, **options):
        text = io.StringIO()
        np.savetxt(text, values, **options)
        return text.getvalue()

    yield "savetxt", "", savetxt(frame.values)
    yield "savetxt, commas", "", savetxt(frame.values, delimiter=",", fmt="%g")
    yield "savetxt, padded", "", savetxt(frame.values, fmt="%8.2f", header="Rain in mm", footer="end")
    yield "savetxt, header", "x", savetxt(frame.values, delimiter=",", fmt="%g", header=",".join(map(str, x)))
    yield "savetxt, plain header", "x", savetxt(frame.values, fmt="%g", header=" ".join(map(str, x)), comments="")
    if isinstance(x[0], str) or isinstance(y[0], str):
        return
    points = np.column_stack([each.ravel() for each in [*np.meshgrid(x, y), frame.values]])
    yield "savetxt, points", "xy", savetxt(points, fmt="%g")
    yield "savetxt, points, header", "xy", savetxt(points, fmt="%g", header="step place rain")
    yield "savetxt, coordinates first", "y", savetxt(np.column_stack([y, frame.values]), fmt="%g")
    for corner in [0, np.nan]:
        framed = np.block([[np.array([[corner, *x]])], [np.column_stack([y, frame.values])]])
        yield f"savetxt, framed, {corner} in the corner", "xy", savetxt(framed, fmt="%g", delimiter=",")


def by_r(frame, x, y, folder):
    given = folder / "given.csv"
    pd.DataFrame(frame.values, index=y, columns=x).to_csv(given)
    script = Path(__file__).with_name("write-tables.R")
    subprocess.run(["Rscript", script, given, folder], check=True)
    for path in sorted(folder.glob("*.r")):
        way, has = path.stem.split("@")
        yield way, has, path.read_text()


def by_libreoffice(frame, folder):
    def workbook(name, corner, left=0, above=(), below=()):
        book = openpyxl.Workbook()
        cells = [[None if pd.isna(value) else value for value in row] for row in frame.values.tolist()]
        rows = [[corner, *frame.columns]] + [[label, *row] for label, row in zip(frame.index, cells)]
        for row in [*above, *([None] * left + row for row in rows), *below]:
            book.active.append(row)
        for cell in (cell for row in book.active for cell in row if cell.is_date):
            cell.number_format = "yyyy-mm-dd"
        book.save(folder / f"{name}.xlsx")

    workbook("plain", "Place")
    workbook("empty corner", None)
    workbook("from B2", "Place", left=1, above=[[None]])
    workbook("titled", "Place", above=[["Rain by place"], ["Updated:", 2024], [None]], below=[[None], ["Gauges only"]])
    workbook("grouped", "Place", above=[[None, "Step"]])
    for separator, filter_options in [("commas", "44,34,76"), ("tabs", "9,34,76")]:
        target = f"csv:Text - txt - csv (StarCalc):{filter_options}"
        command = ["soffice", "--headless", "--convert-to", target, "--outdir", folder / separator]
        subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True)
        for path in sorted((folder / separator).glob("*.csv")):
            yield f"{path.stem}, {separator}", "xy", path.read_text()


def by_gdal(values, folder):
    """Cells 10 wide, from (100, 200) at the lower left. The first row of `values` is the southernmost."""
    for type_name, no_data in [("Float64", -9999), ("Float32", 1e20), ("Float32", -3.4028234663852886e38)]:
        raster = gdal.GetDriverByName("MEM").Create("", 4, 5, 1, gdal.GetDataTypeByName(type_name))
        raster.SetGeoTransform([100, 10, 0, 250, 0, -10])
        raster.GetRasterBand(1).SetNoDataValue(no_data)
        raster.GetRasterBand(1).WriteArray(np.nan_to_num(values[::-1].astype(float), nan=no_data))
        ways = [
            ("AAIGrid", "asc", []),
            ("AAIGrid", "asc", ["SIGNIFICANT_DIGITS=6"]),
            ("GSAG", "grd", []),
            ("XYZ", "xyz", []),
            ("XYZ", "csv", ["ADD_HEADER_LINE=YES", "COLUMN_SEPARATOR=,"]),
        ]
        for driver, ending, options in ways:
            path = folder / f"raster.{ending}"
            gdal.Translate(str(path), raster, format=driver, creationOptions=options)
            yield f"{' '.join([driver, *options])}, {type_name}, no data {no_data:g}", ending, path.read_text()


def grid_line(name, x, y, values, files):
    rows = [[None if np.isnan(value) else value for value in row] for row in values.tolist()]
    return [json.dumps(each) for each in [{"grid": name, "x": x, "y": y, "rows": rows}, *files]]


def main(output, seed="1"):
    random = np.random.default_rng(int(seed))
    lines = []
    for index, (x_kind, y_kind) in enumerate(PAIRS):
        x, y = COLUMNS[x_kind], ROWS[y_kind]
        values = known_values(random, whole=(index + int(seed)) % 2 == 0)
        frame = pd.DataFrame(values, index=axis(y, y_kind, "place"), columns=axis(x, x_kind, "step"))
        with tempfile.TemporaryDirectory() as folder:
            tools = {
                "pandas": by_pandas(frame),
                "xarray": by_xarray(frame),
                "NumPy": by_numpy(frame, x, y),
                "R": by_r(frame, x, y, Path(folder)),
                "LibreOffice": by_libreoffice(frame, Path(folder)),
            }
            files = [{"way": f"{tool} {way}", "has": has, "text": text} for tool, ways in tools.items() for way, has, text in ways]
        lines += grid_line(f"{x_kind} columns, {y_kind} rows", x, y, values, files)
    values = known_values(random, whole=False)
    with tempfile.TemporaryDirectory() as folder:
        files = [
            {"way": f"GDAL {way}", "has": "xy", "name": f"raster.{ending}", "text": text}
            for way, ending, text in by_gdal(values, Path(folder))
        ]
    lines += grid_line("a raster", [105, 115, 125, 135], [205, 215, 225, 235, 245], values, files)
    Path(output).write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
