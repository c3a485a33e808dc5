import { remoteOf } from '../../uno/proxy.js';
import type { Remote } from '../../uno/remote.js';
import type { Untyped } from '../../uno/types.js';
import { escapeAttribute, escapeText } from '../../xml/print.js';
import { cellName } from './address.js';
import { formatCode, usedCells } from './cells.js';
import { charts, conditionalFormats, frozenPanes, merges, notes, pivotTables, validations } from './features.js';

type Attributes = Record<string, string | number | boolean | undefined>;

export interface CellFacts {
  address: string;
  type: 'number' | 'text' | 'error';
  value: number | undefined;
  formula: string | undefined;
  format: string | undefined;
  text: string;
  /** The further properties that were asked for. */
  more: Record<string, unknown>;
}

/** Calc has no dump of its own, so this one is built from the UNO model. docs/calc.md describes it. */
export function calcModel(document: Remote): string {
  const sheets = [...document.proxy.Sheets].map(sheetElement);
  return element('workbook', {}, [...nameElements(document.proxy), ...sheets]);
}

export function cellFacts(sheet: Untyped, more: readonly string[] = []): CellFacts[] {
  const cells = Array.from(usedCells(sheet), (cell: Untyped) => {
    const { CellAddress, Type, String: text, Value, Formula, NumberFormat, FormulaResultType2 } = cell;
    const isFormula = Type === 'FORMULA';
    // From css.sheet.FormulaResult.
    const type: CellFacts['type'] =
      isFormula && FormulaResultType2 === 4
        ? 'error'
        : Type === 'TEXT' || (isFormula && FormulaResultType2 === 2)
          ? 'text'
          : 'number';
    const facts = {
      type,
      value: type === 'number' ? Value : undefined,
      formula: isFormula ? Formula : undefined,
      text,
    };
    return {
      at: CellAddress,
      key: NumberFormat as number,
      ...facts,
      more: Object.fromEntries(more.map((name) => [name, cell[name]])),
    };
  });
  const codes = new Map([...new Set(cells.map((it) => it.key))].map((key) => [key, formatCode(remoteOf(sheet)!, key)]));
  // The first format of each locale is its General.
  return cells
    .sort((a, b) => a.at.Row - b.at.Row || a.at.Column - b.at.Column)
    .map(({ at, key, ...facts }) => ({
      address: cellName(at.Column, at.Row),
      ...facts,
      format: key % 10000 === 0 ? undefined : codes.get(key),
    }));
}

function sheetElement(sheet: Untyped): string {
  const frozen = frozenPanes(remoteOf(sheet)!);
  const tabColor = sheet.TabColor === -1 ? undefined : `#${(sheet.TabColor & 0xffffff).toString(16).padStart(6, '0')}`;
  return element('sheet', { name: sheet.Name, hidden: !sheet.IsVisible || undefined, tabColor }, [
    ...(frozen.columns + frozen.rows > 0 ? [element('frozen', { ...frozen })] : []),
    ...nameElements(sheet),
    ...cellFacts(sheet).map(({ address, type, value, formula, format, text }) =>
      element('cell', { address, type, value, formula, format }, text),
    ),
    ...merges(sheet).map((range) => element('merge', { range })),
    ...conditionalFormats(sheet).map(({ range, entries }) =>
      element(
        'conditionalFormat',
        { range },
        entries.map((it) => element('entry', it)),
      ),
    ),
    ...validations(sheet).map((it) => element('validation', it)),
    ...notes(sheet).map(({ cell, text }) => element('note', { cell }, text)),
    ...charts(sheet).map((it) => element('chart', it)),
    ...pivotTables(sheet).map(({ fields, ...table }) =>
      element(
        'pivotTable',
        table,
        fields.map((it) => element('field', it)),
      ),
    ),
  ]);
}

const nameElements = (scope: Untyped): string[] =>
  [...scope.NamedRanges].map((it) => element('namedRange', { name: it.Name, content: it.Content }));

function element(name: string, attributes: Attributes, content: string[] | string = []): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== '');
  const tag = name + given.map(([key, value]) => ` ${key}="${escapeAttribute(String(value))}"`).join('');
  if (content.length === 0) return `<${tag}/>`;
  return `<${tag}>${typeof content === 'string' ? escapeText(content) : `\n${content.join('\n')}\n`}</${name}>`;
}
