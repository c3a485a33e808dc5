import type { Uno } from '../../uno/generated/api.js';

export type RangeAddress = Uno.table.CellRangeAddress;

/** Columns and rows count from 0 here, as in UNO. */
export const cellName = (column: number, row: number): string => `${columnName(column)}${row + 1}`;

export function rangeName({ StartColumn, StartRow, EndColumn, EndRow }: RangeAddress): string {
  const [start, end] = [cellName(StartColumn, StartRow), cellName(EndColumn, EndRow)];
  return start === end ? start : `${start}:${end}`;
}

const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
