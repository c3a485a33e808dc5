import { expect, exportTest, importTest, roundTripTest, test } from 'vitest-soffice';

test('a sum', ({ office }) => {
  const doc = office.newCalc();
  doc.sheet(1).cell('A1').Formula = '=1+1';
  expect(doc.sheet(1).cell('A1').Value).toBe(2);
  expect(doc.save('ods').xml('content.xml')).toHaveXPath('//table:table-cell[@office:value="2"]');
});

exportTest('XLSX: a formula with its result', 'budget.ods', { format: 'xlsx' }, (saved) => {
  const sheet = saved.xml('xl/worksheets/sheet1.xml');
  expect(sheet).toHaveXPath('//x:c[@r="B3"]/x:f', { text: 'SUM(B1:B2)' });
  expect(sheet).toHaveXPath('//x:c[@r="B3"]/x:v', { text: 800 });
  expect(saved.xml('xl/styles.xml')).toHaveXPath('//x:numFmt[@formatCode="0.0%"]');
});

exportTest('ODS: a merge and a name', 'sales.xlsx', { format: 'ods' }, (saved) => {
  expect(saved.xml()).toHaveXPath('//table:table-cell[@table:number-columns-spanned=3]', { text: 'Total' });
  expect(saved.xml()).toHaveXPath('//table:named-range', {
    attributes: { name: 'Amounts', 'cell-range-address': '$Sales.$D$2:.$D$3' },
  });
});

exportTest(
  'CSV: named options',
  'budget.ods',
  { format: 'csv', csv: { separator: ';', quoteAllText: true } },
  (saved) => {
    expect(saved.text().split(/\r?\n/)[1]).toBe('"Food";200;25.0%');
  },
);

roundTripTest.each(['xlsx', 'ods', 'xls', 'fods'])(
  'formulas and merges survive %s',
  'sales.xlsx',
  (format) => ({ format }),
  (doc) => {
    expect(doc.sheet(1).cell('D4')).toHaveProperties({ Formula: '=SUM(Amounts)', Value: 1210 });
    expect(doc.sheet(1).merges).toEqual(['A4:C4']);
  },
);

importTest('nothing of a workbook is lost in XLSX', 'budget.ods', (doc) => {
  expect(doc).toSurviveRoundTrip('xlsx');
});

importTest('a chart survives', 'budget.ods', (doc) => {
  const sheet = doc.sheet(1);
  sheet.Charts.addNewByName('Costs', { Width: 8000, Height: 6000 }, [sheet.range('A1:B2').RangeAddress], false, true);
  expect(sheet.chart('Costs').HasRowHeaders).toBe(true);
  expect(doc.reload('xlsx').model()).toHaveXPath('//chart', { attributes: { type: 'BarDiagram', range: 'A1:B2' } });
});
