import type { Reading } from '../../options/read-options.ts';
import type { Columns } from '../../table/columns.ts';
import { Calculator, readerOf } from './calculator.ts';

export function calculatorFor(columns: Columns, reading: Reading): Calculator {
  const { table } = columns;
  const { decimal, dateFormat, missing } = reading.options;
  return new Calculator(
    {
      rowCount: table.rowCount,
      names: table.names,
      noun: 'row',
      owner: table,
      place: (row) => table.place(row),
      *read(name) {
        const field = columns.indexOf(name);
        return field < 0
          ? undefined
          : readerOf(
              yield* columns.read(field),
              JSON.stringify([field, decimal, dateFormat, missing, reading.zone.name]),
            );
      },
    },
    reading,
  );
}
