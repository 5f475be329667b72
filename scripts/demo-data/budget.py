"""Writes demo/data/budget.xlsx: a made-up budget, and how far spending was from it, on two sheets."""

from pathlib import Path

import numpy as np
from openpyxl import Workbook

MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun"]
BUDGETS = {"Salaries": 82000, "Rent": 12000, "Travel": 6000, "Marketing": 15000, "Software": 4500, "Training": 2000}
SPREADS = [2, 0.4, 16, 10, 5, 14]

random = np.random.default_rng(4)
book = Workbook()
budget = book.active
budget.title = "Budget"
variance = book.create_sheet("Variance")
for sheet, title in [(budget, "Monthly budget"), (variance, "Spending over or under budget")]:
    for row in [[title], [], ["Cost", *MONTHS]]:
        sheet.append(row)
for (cost, amount), spread in zip(BUDGETS.items(), SPREADS):
    budget.append([cost, *[amount] * len(MONTHS)])
    variance.append([cost, *[percent / 100 for percent in np.rint(random.normal(0, spread, len(MONTHS))).astype(int)]])
    for cell in variance[variance.max_row][1:]:
        cell.number_format = "0%"
book.save(Path(__file__).resolve().parents[2] / "demo/data/budget.xlsx")
