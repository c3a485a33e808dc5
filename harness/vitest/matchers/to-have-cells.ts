import { cellName } from '../../documents/calc/address.js';
import { UsageError } from '../../support/errors.js';
import { checkOptions } from '../../support/suggest.js';
import { capped, indent, plural, show } from '../../support/text.js';
import { remoteOf } from '../../uno/proxy.js';
import { checkExpected, type Expected, showExpected } from './expectation.js';
import { callOf, failure, type Verdict } from './failure.js';

/** `null` and `''` stand for an empty cell. */
export type ExpectedCell = Expected | boolean | null;

export interface CellOptions {
  /** What to compare. Default: `values`. */
  of?: 'values' | 'texts' | 'formulas';
  /** How far a number may be off. Default: only beyond the 15 digits that Calc shows. */
  tolerance?: number;
}

export function toHaveCells(
  this: { isNot: boolean },
  received: unknown,
  rows: ExpectedCell[][],
  options: CellOptions = {},
): Verdict {
  const remote = remoteOf(received);
  if (!remote?.kind.is('sheet.XSheetCellRange'))
    throw new UsageError(`toHaveCells takes a sheet, a range or a cell, not ${show(received)}.`);
  checkOptions('toHaveCells', options, ['of', 'tolerance']);
  const { of = 'values', tolerance } = options;
  if (!['values', 'texts', 'formulas'].includes(of))
    throw new UsageError(`The option 'of' takes 'values', 'texts' or 'formulas', not ${show(of)}.`);
  if (tolerance !== undefined && !(Number.isFinite(tolerance) && tolerance >= 0))
    throw new UsageError(`The tolerance must be 0 or more, not ${show(tolerance)}.`);
  if (
    !Array.isArray(rows) ||
    rows.length === 0 ||
    !rows.every((row) => Array.isArray(row) && row.length === rows[0]!.length)
  ) {
    throw new UsageError(`toHaveCells takes rows of equal length, such as [['a', 1], ['b', 2]], not ${show(rows)}.`);
  }
  const expected = rows.map((row) =>
    Array.from(row, (cell) => (cell === null ? '' : typeof cell === 'boolean' ? Number(cell) : cell)),
  );
  for (const cell of expected.flat()) checkExpected('An expected cell', cell);

  const isSheet = remote.kind.is('sheet.XSpreadsheet');
  const range = isSheet ? remote.proxy.usedRange : remote.proxy;
  const { StartColumn, StartRow, EndColumn, EndRow } = range.RangeAddress;
  const [size, wantedSize] = [
    sizeOf(EndRow - StartRow + 1, EndColumn - StartColumn + 1),
    sizeOf(rows.length, rows[0]!.length),
  ];
  // A sheet's size is what is under test; a range's size is the test's own choice.
  if (size !== wantedSize && !isSheet)
    throw new UsageError(`The range ${range.address} has ${size}, and the array ${wantedSize}.`);
  const actual: (string | number)[][] = size === wantedSize ? range[of] : [];
  const differences = actual.flatMap((row, r) =>
    row.flatMap((cell, c) =>
      matches(cell, expected[r]![c]!, tolerance)
        ? []
        : [
            `${cellName(StartColumn + c, StartRow + r)}: expected ${showExpected(expected[r]![c])}, received ${show(cell)}`,
          ],
    ),
  );
  const outcome = (): string => {
    if (size !== wantedSize) return `${size}, in ${range.address}`;
    return this.isNot
      ? 'just those'
      : `${plural(differences.length, 'cell')} with other ${of}:\n\n${indent(capped(differences, 20).join('\n'))}`;
  };
  return {
    pass: size === wantedSize && differences.length === 0,
    message: () =>
      failure(callOf('range', 'toHaveCells', 'rows', this.isNot), remote.owner?.origin, {
        Range: range.AbsoluteName.replaceAll('$', ''),
        Expected: this.isNot ? `other ${of} than ${show(rows)}` : `the given ${of}, in ${wantedSize}`,
        Received: outcome(),
      }),
  };
}

const sizeOf = (rows: number, columns: number): string => `${plural(rows, 'row')} of ${plural(columns, 'cell')}`;

function matches(actual: string | number, expected: Expected, tolerance: number | undefined): boolean {
  if (typeof expected === 'string') return actual === expected;
  if (expected instanceof RegExp) return typeof actual === 'string' && actual.search(expected) >= 0;
  if (typeof expected !== 'number') return expected.asymmetricMatch(actual);
  if (typeof actual !== 'number') return false;
  return tolerance === undefined
    ? actual.toPrecision(15) === expected.toPrecision(15)
    : Math.abs(actual - expected) <= tolerance;
}
