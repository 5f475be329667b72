"""Writes the workbooks of the tests. Needs openpyxl and LibreOffice."""
import datetime as dt
import shutil
import subprocess
import tempfile
from pathlib import Path

from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

TESTS = Path(__file__).resolve().parents[2] / 'packages/formats/test/xlsx'


def add_sheet(book, name, rows, merges=()):
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append(row)
    for cells in merges:
        sheet.merge_cells(cells)
    return sheet


def make_book():
    book = Workbook()
    book.active.title = 'Empty'
    add_sheet(book, 'Hidden', [[1, 2], [3, 4]]).sheet_state = 'hidden'
    shares = add_sheet(book, 'Shares', [
        ['Shares by team'], [], ['Team', 'North', 'South'], ['R&D <1>', 0.25, 0.5], ['Sales', 0.125, 1]], ['A1:C1'])
    for row in shares['B4:C5']:
        for cell in row:
            cell.number_format = '0.0%'
    add_sheet(book, 'Dates', [
        ['when', 'shop', 'sales'],
        *[[dt.date(2024, 2, day), shop, day + offset] for day in (27, 28, 29) for offset, shop in enumerate('AB')]])
    kinds = add_sheet(book, 'Kinds', [
        [dt.datetime(2024, 3, 1, 9, 30), dt.time(9, 30), dt.timedelta(hours=30), True, 1002, 2.5]])
    kinds['E1'].number_format = '00000'
    kinds['F1'].number_format = '[Red]0.0 "days"'
    add_sheet(book, 'Merged', [
        ['Shop', 'Plan', None, 'Actual'], [None, 'Q1', 'Q2', 'Q1', 'Q2'], ['A', 1, 2, 3, 4], ['B', 5, 6, 7, 8]],
        ['A1:A2', 'B1:C1', 'D1:E1'])
    add_sheet(book, 'Groups', [
        ['region', 'item', 'sales'], ['East', 'tea', 1], [None, 'jam', 2], ['West', 'tea', 3], [None, 'jam', 4]],
        ['A2:A3', 'A4:A5'])
    add_sheet(book, 'Formulas', [['Shop', 'North', 'South'], ['A', 1, '=B2*2'], ['B', '#N/A', 4], ['C', 5, '=1/0']])
    return book


make_book().save(TESTS / 'openpyxl.xlsx')
mac = make_book()
mac.epoch = CALENDAR_MAC_1904
mac.save(TESTS / '1904.xlsx')
with tempfile.TemporaryDirectory() as folder:
    subprocess.run(['soffice', f'-env:UserInstallation=file://{folder}/profile', '--headless', '--convert-to', 'xlsx',
                    '--outdir', folder, TESTS / 'openpyxl.xlsx'], check=True)
    shutil.copy(f'{folder}/openpyxl.xlsx', TESTS / 'libreoffice.xlsx')
