import { UsageError } from '../../support/errors.js';
import type { Remote } from '../../uno/remote.js';
import type { Untyped } from '../../uno/types.js';
import { UnoError } from '../../uno/uno-error.js';
import { documentOf } from '../document-state.js';
import type { RangeAddress } from './address.js';

/** A number, a text, or an error such as `#DIV/0!`. An empty cell is `''`. */
export type CellValue = number | string;

// From css.sheet.CellFlags: values, dates, texts and formulas.
const anyContent = 1 | 2 | 4 | 16;
const errorResult = 4;

/** The cells of a range that have content. The cost follows their number, not the range's size. */
export const usedCells = (range: Untyped): Iterable<Untyped> => range.queryContentCells(anyContent).Cells;

export function texts(range: Untyped): string[][] {
  return overlay(
    range,
    range.getDataArray().map((row: unknown[]) => row.map(() => '')),
    usedCells(range),
  );
}

/** The office gives an error as void, or as 0, which a check for 0 would accept. */
export function values(range: Untyped): CellValue[][] {
  return overlay(range, range.getDataArray(), range.queryFormulaCells(errorResult).Cells);
}

function overlay<T>(range: Untyped, grid: (T | string)[][], cells: Iterable<Untyped>): (T | string)[][] {
  const { StartColumn, StartRow } = range.RangeAddress as RangeAddress;
  for (const cell of cells) {
    const { Column, Row } = cell.CellAddress;
    grid[Row - StartRow]![Column - StartColumn] = cell.String;
  }
  return grid;
}

export function formatCode(cell: Remote, key: number): string {
  return documentOf(cell).proxy.NumberFormats.getByKey(key).FormatString;
}

/** Codes are read in English, whatever the office's locale. */
export function formatKey(cell: Remote, code: string): number {
  const formats = documentOf(cell).proxy.NumberFormats;
  const english = { Language: 'en', Country: 'US' };
  const known: number = formats.queryKey(code, english, false);
  try {
    // Unlike addNew, this accepts a code that exists in another spelling.
    return known >= 0 ? known : formats.addNewConverted(code, english, english);
  } catch (error) {
    throw error instanceof UnoError ? new UsageError(`'${code}' is not a number format code.`) : error;
  }
}
