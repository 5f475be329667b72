import { keyOf } from '../../options/option-stages.ts';
import type { Reading } from '../../options/reading.ts';
import type { Columns } from '../../table/columns.ts';
import { Calculator, readerOf } from './calculator.ts';

/** Results are kept for as long as `owner` is. */
export function calculatorFor(columns: Columns, reading: Reading, owner: object): Calculator {
  const { table } = columns;
  const key = keyOf('entries', reading.options);
  return new Calculator(
    {
      rowCount: table.rowCount,
      names: table.names,
      noun: 'row',
      owner,
      place: (row) => table.place(row),
      *read(name) {
        const field = columns.indexOf(name);
        return field < 0 ? undefined : readerOf(yield* columns.read(field), `${field} ${key}`);
      },
    },
    reading,
  );
}
