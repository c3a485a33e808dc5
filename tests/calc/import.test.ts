import { css, expect, importTest } from 'vitest-soffice';

importTest('XLSX: values', 'sales.xlsx', (doc) => {
  expect(doc.sheet('Sales')).toHaveCells([
    ['Item', 'Count', 'Price', 'Amount'],
    ['Tea', 4, 2.5, 10],
    ['Urn', 1, 1200, 1200],
    ['Total', null, null, 1210],
  ]);
});

importTest('XLSX: formulas and names', 'sales.xlsx', (doc) => {
  expect(doc.sheet(1).range('D2:D4')).toHaveCells([['=B2*C2'], ['=B3*C3'], ['=SUM(Amounts)']], { of: 'formulas' });
  expect(doc.namedRange('Amounts').address).toBe('D2:D3');
});

importTest('XLSX: number formats and fonts', 'sales.xlsx', (doc) => {
  expect(doc.sheet(1).cell('C3')).toHaveProperties({ numberFormat: '#,##0.00', String: '1,200.00' });
  expect(doc.sheet('Checks').cell('A1').String).toBe('2020-03-01');
  expect(doc.sheet(1).range('A1:D1').CharWeight).toBe(css.awt.FontWeight.BOLD);
});

importTest('XLSX: an error is not a zero', 'sales.xlsx', (doc) => {
  expect(doc.sheet('Checks').cell('A2').error).toBe('#DIV/0!');
  expect(doc.sheet('Checks').cell('A2')).not.toHaveCells([[0]]);
});

importTest('XLSX: a cached result stands until it is recalculated', 'sales.xlsx', (doc) => {
  expect(doc.sheet('Checks').cell('A3').Value).toBe(5);
  doc.recalculate();
  expect(doc.sheet('Checks').cell('A3').Value).toBe(4);
});

importTest('XLSX: merges, panes, validation and conditional formats', 'sales.xlsx', (doc) => {
  expect(doc.sheet(1)).toHaveProperties({ merges: ['A4:C4'], frozenPanes: { columns: 0, rows: 1 } });
  expect(doc.model()).toHaveXPath('//validation', {
    attributes: { range: 'B2:B3', type: 'WHOLE', formula1: 1, formula2: 99 },
  });
  expect(doc.sheet(1).conditionalFormats).toMatchObject([{ range: 'D2:D3', entries: [{ operator: 'GREATER' }] }]);
  expect(doc.model()).toHaveXPath('//conditionalFormat[@range="D2:D3"]/entry', {
    attributes: { operator: 'GREATER', formula1: 1000 },
  });
});

importTest('ODS: formulas with no cached result are calculated', 'budget.ods', (doc) => {
  expect(doc.sheet(1).range('B1:C2')).toHaveCells(
    [
      ['600', '75.0%'],
      ['200', '25.0%'],
    ],
    { of: 'texts' },
  );
  expect(doc.sheet(1).cell('B3').Value).toBe(800);
});

importTest('ODS: a note', 'budget.ods', (doc) => {
  expect(doc.sheet(1).cell('B1').note).toBe('With heating');
  expect(doc.sheet(1).cell('B2').note).toBeNull();
});

importTest('CSV: quoted fields, dates and accents', 'csv/south.csv', { csv: { columns: ['text'] } }, (doc) => {
  expect(doc.sheet(1).range('A2:C3')).toHaveCells([
    ['2020-03-02', 'Figs, dried', 7],
    ['2020-03-04', 'Açaí', 2.5],
  ]);
});

importTest('XLSX: the model marks a hidden sheet', 'sales.xlsx', (doc) => {
  doc.sheet('Checks').IsVisible = false;
  expect(doc.reload().model()).toHaveXPath('//sheet[@hidden]', { attributes: { name: 'Checks' } });
});
