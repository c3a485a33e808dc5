// Two jobs that scripts do with Calc. Each is checked in the model, in both exports, and after reloading them.
import { type CalcDocument, css, expect, near, type Office, struct, test } from 'vitest-soffice';

const [teal, paleTeal] = [0x004d40, 0xb2dfdb];

function buildPivot(office: Office): CalcDocument {
  const doc = office.open('csv/north.csv', { csv: { columns: ['YMD'] } });
  doc.Sheets.insertNewByName('Pivot', 1);
  const sheet = doc.sheet('Pivot');
  const descriptor = sheet.DataPilotTables.createDataPilotDescriptor();
  descriptor.SourceRange = doc.sheet(1).usedRange.RangeAddress;
  descriptor.ShowFilterButton = false;
  const [date, fruit, crates] = descriptor.DataPilotFields;
  date.Orientation = 'ROW';
  fruit.Orientation = 'COLUMN';
  crates.Orientation = 'DATA';
  crates.Function = 'SUM';
  sheet.DataPilotTables.insertNewByName('Crates', sheet.cell('A1').CellAddress, descriptor);

  // Loading a file redraws a pivot table, so the decorated report is a copy of its values.
  doc.Sheets.insertNewByName('Report', 2);
  const report = doc.sheet('Report');
  report.range('A1:E4').setDataArray(sheet.range('A2:E5').values);
  const header = report.range('A1:E1');
  header.CharWeight = css.awt.FontWeight.BOLD;
  header.CellBackColor = paleTeal;
  header.BottomBorder = struct('com.sun.star.table.BorderLine2', { LineWidth: 26, Color: teal });
  report.range('A2:A3').numberFormat = 'DD/MM/YYYY';
  report.range('B4:E4').setFormulaArray([['B', 'C', 'D', 'E'].map((column) => `=SUM(${column}2:${column}3)`)]);
  doc.CurrentController.ActiveSheet = report;
  doc.CurrentController.freezeAtPosition(1, 1);
  return doc;
}

function checkPivot(doc: CalcDocument): void {
  const report = doc.sheet('Report');
  const rows = [
    ['Date', 'Apples', 'Pears', 'Plums', 'Total Result'],
    ['02/03/2020', '4', '2', '', '6'],
    ['03/03/2020', '5', '', '1', '6'],
    ['Total Result', '9', '2', '1', '12'],
  ];
  expect(report).toHaveCells(rows, { of: 'texts' });
  expect(report.frozenPanes).toEqual({ columns: 1, rows: 1 });
  expect(report.cell('E1')).toHaveProperties({
    CharWeight: css.awt.FontWeight.BOLD,
    CellBackColor: paleTeal,
    BottomBorder: expect.objectContaining({ Color: teal, LineWidth: near(26) }),
  });
  expect(doc.sheet('Pivot').pivotTable('Crates').Name).toBe('Crates');
  expect(doc.sheet('Pivot').cell('E5').Value).toBe(12);
  expect(doc.model()).toHaveXPath('//pivotTable[@source="A1:C5"]/field[@orientation="DATA"]', {
    attributes: { function: 'SUM' },
  });
}

test('a pivot report, in the model', ({ office }) => checkPivot(buildPivot(office)));

test('a pivot report, in ODS', ({ office }) => {
  const again = buildPivot(office).reload('ods');
  checkPivot(again);
  const content = again.source.xml();
  expect(content).toHaveXPath('//table:data-pilot-field[@table:orientation="data"]', {
    attributes: { 'source-field-name': 'Crates' },
  });
  expect(content).toHaveXPath('//style:table-cell-properties[@fo:background-color="#b2dfdb"]', {
    attributes: { 'border-bottom': /solid #004d40/ },
  });
  expect(content).toHaveXPath(
    '//table:table[@table:name="Report"]//table:table-cell[@office:date-value="2020-03-03"]',
    { text: '03/03/2020' },
  );
  expect(again.source.xml('settings.xml')).toHaveXPath(
    '//*[@config:name="Report"]/*[@config:name="VerticalSplitMode"]',
    { text: 2 },
  );
});

test('a pivot report, in XLSX', ({ office }) => {
  const again = buildPivot(office).reload('xlsx');
  checkPivot(again);
  const saved = again.source;
  expect(saved.xml('xl/pivotTables/pivotTable1.xml')).toHaveXPath('//x:dataField', { attributes: { fld: 2 } });
  expect(saved.xml('xl/worksheets/sheet3.xml')).toHaveXPath('//x:pane', {
    attributes: { xSplit: 1, ySplit: 1, state: 'frozen' },
  });
  expect(saved.xml('xl/worksheets/sheet3.xml')).toHaveXPath('//x:c[@r="E4"]/x:f', { text: 'SUM(E2:E3)' });
  expect(saved.xml('xl/styles.xml')).toHaveXPath('//x:bottom/x:color[@rgb="FF004D40"]');
  expect(saved.xml('xl/styles.xml')).toHaveXPath('//x:numFmt[contains(@formatCode, "dd/mm/yyyy")]');
});

const tabColours = { north: 0x2196f3, south: 0xff9800 };

function mergeCsvFiles(office: Office): CalcDocument {
  const doc = office.newCalc();
  for (const [name, colour] of Object.entries(tabColours)) {
    doc.Sheets.importSheet(office.open(`csv/${name}.csv`), name, doc.sheetCount);
    doc.sheet(name).TabColor = colour;
  }
  doc.Sheets.removeByName(doc.sheet(1).Name);
  return doc;
}

function checkMerged(doc: CalcDocument): void {
  expect(Object.fromEntries([...doc.Sheets].map((sheet) => [sheet.Name, sheet.TabColor]))).toEqual(tabColours);
  expect(doc.sheet('south').range('B2:C3')).toHaveCells([
    ['Figs, dried', 7],
    ['Açaí', 2.5],
  ]);
  expect(doc.model()).toHaveXPath('/workbook/sheet[@name="north"][@tabColor="#2196f3"]/cell', { count: 15 });
}

test('merged CSV files, in the model', ({ office }) => checkMerged(mergeCsvFiles(office)));

test('merged CSV files, in ODS', ({ office }) => {
  const again = mergeCsvFiles(office).reload('ods');
  checkMerged(again);
  expect(again.source.xml()).toHaveXPath('//style:table-properties[@*[local-name() = "tab-color"] = "#ff9800"]');
});

test('merged CSV files, in XLSX', ({ office }) => {
  const again = mergeCsvFiles(office).reload('xlsx');
  checkMerged(again);
  expect(again.source.xml('xl/worksheets/sheet2.xml')).toHaveXPath('//x:tabColor', { attributes: { rgb: 'FFFF9800' } });
});
