// Excel workbooks (.xlsx and .xlsm).
import { HeatMapError, isUnset, nameKey, NoDataError, quote, type Task } from '@heat-map/core';
import type { Dataset, Reading } from '@heat-map/data/readers';
import { asDamage } from '../blocks/damage.ts';
import type { Zip } from '../zip.ts';
import { readCells, type Cells } from './cells.ts';
import { sheetOf } from './sheet.ts';
import { openPart, readWorkbook, type SheetPart, type Workbook } from './workbook.ts';

const SAVE_AGAIN = 'Open the workbook in a spreadsheet program and save it again.';

/** The sheets to try in turn: the one that is named, or else all, with the hidden ones last. */
function candidates(sheets: SheetPart[], { options }: Reading): SheetPart[] {
  if (isUnset(options.sheet)) return sheets.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden));
  const wanted = String(options.sheet);
  const sheet =
    sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => nameKey(name) === nameKey(wanted));
  if (sheet) return [sheet];
  const names = sheets.map(({ name }) => quote(name)).join(', ');
  throw new HeatMapError('field', `sheet=${quote(wanted)} is not in the workbook. The sheets are ${names}.`);
}

function reportFaults({ errors, unsavedFormulas, formulas }: Cells, workbook: Workbook, { warn }: Reading): void {
  // XlsxWriter, which pandas uses, saves 0 for every formula.
  if (workbook.wantsCalculation && formulas.zero > 0 && formulas.other === 0)
    warn(`Every formula's saved value is 0, so they were probably never worked out. ${SAVE_AGAIN}`);
  errors.report(warn, 'cell holds an error and counts as missing', 'cells hold errors and count as missing');
  unsavedFormulas.report(
    (message) => warn(`${message} ${SAVE_AGAIN}`),
    'formula has no saved value and counts as missing',
    'formulas have no saved values and count as missing',
  );
}

export function* openWorkbook(zip: Zip, reading: Reading): Task<Dataset> {
  try {
    const workbook = yield* readWorkbook(zip);
    for (const { name: sheet, path } of candidates(workbook.sheets, reading)) {
      yield;
      const cells = yield* readCells(yield* openPart(zip, path), workbook);
      reportFaults(cells, workbook, reading);
      if (cells.rows.length > 0)
        return { table: sheetOf(cells, reading), sheet, sheets: workbook.sheets.map(({ name }) => name) };
    }
  } catch (cause) {
    throw asDamage(cause, 'The workbook');
  }
  const { sheet } = reading.options;
  throw new NoDataError(isUnset(sheet) ? 'The workbook is empty.' : `The sheet ${quote(sheet)} is empty.`);
}
