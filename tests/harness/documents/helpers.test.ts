import { expect, grabBag, importTest, LookupError, mm100, test, twips, UsageError } from 'vitest-soffice';

test.for([
  ['report.fodt', (doc) => doc.paragraph(9), 'There is no paragraph 9: testdocuments/report.fodt has 8 paragraphs.'],
  [
    'report.fodt',
    (doc) => doc.paragraph(2).run(4),
    'There is no run 4: paragraph(2) in testdocuments/report.fodt has 3 runs.',
  ],
  [
    'report.fodt',
    (doc) => doc.table(1).cell('A1').paragraph(2),
    "table(1).cell('A1') in testdocuments/report.fodt has 1 paragraph.",
  ],
  [
    'report.fodt',
    (doc) => doc.paragraph(1, 'Harvets'),
    "paragraph(1) in testdocuments/report.fodt is 'Harvest', not 'Harvets'.",
  ],
  ['report.fodt', (doc) => doc.paragraph(1).anchored(1), 'has 0 anchored objects'],
  ['report.fodt', (doc) => doc.table('Yeild'), "has no table 'Yeild'. Did you mean 'Yield'?"],
  ['report.fodt', (doc) => doc.table(1).cell('D9'), "has no cell 'D9'. There are: 'A1', 'B1', 'A2', 'B2'."],
  ['report.fodt', (doc) => doc.shape('Lgoo'), "Did you mean 'Logo'?"],
  ['report.fodt', (doc) => doc.shape(2), 'has 1 shape.'],
  ['report.fodt', (doc) => doc.page(3), 'has 2 pages.'],
  ['report.fodt', (doc) => doc.style('PageStyle', 'Standard'), "Did you mean 'PageStyles'"],
  ['report.fodt', (doc) => doc.style('ParagraphStyles', 'Heding 1'), "Did you mean 'Heading 1'"],
  [
    'report.fodt',
    (doc) => doc.dispatch('.uno:SelectAl'),
    "has no command '.uno:SelectAl'. Did you mean '.uno:SelectAll'",
  ],
  ['report.fodt', (doc) => doc.dispatch('.uno:Undo'), 'The command .uno:Undo is disabled'],
  ['report.fodt', (doc) => doc.undo(), 'has nothing to undo'],
  ['sales.xlsx', (doc) => doc.sheet(3), 'has 2 sheets.'],
  ['sales.xlsx', (doc) => doc.sheet('Sale'), "Did you mean 'Sales'?"],
  ['sales.xlsx', (doc) => doc.namedRange('Amount'), "Did you mean 'Amounts'?"],
  ['sales.xlsx', (doc) => doc.sheet(1).chart(1), 'has 0 charts.'],
  ['sales.xlsx', (doc) => doc.sheet(1).range('B2:C2').numberFormat, 'have different number formats'],
])('what %s lacks is explained (%#)', ([document, lookUp, message], { office }) => {
  const doc = office.open(document);
  expect(() => lookUp(doc)).toThrow(message);
  expect(() => lookUp(doc)).toThrow(LookupError);
});

test.for([
  [(office) => office.newWriter().paragraph(0), 'they count from 1'],
  [(office) => office.newWriter().paragraph(1.5), 'they count from 1'],
  [(office) => office.newWriter().save('docs'), "There is no format 'docs'. Did you mean"],
  [(office) => office.newWriter().save('xlsx'), 'A Writer document cannot be saved as xlsx'],
  [(office) => office.newWriter().save('rtf', { password: 'a' }), 'cannot be encrypted'],
  [(office) => office.newWriter().save('odt', { filter: 'writer9' }), "Did you mean 'writer8'"],
  [(office) => office.newWriter().reload('pdf'), 'PDF is for export only'],
  [(office) => office.newCalc().sheet(1).cell('A1:B2'), 'more than one cell'],
  [(office) => office.newCalc().sheet(1).range('A0'), "Write it like 'A1:C9'"],
  [(office) => (office.newCalc().sheet(1).cell('A1').numberFormat = '[<1'), 'is not a number format code'],
  [(office) => office.isVersion('seven'), 'is not a version range'],
  [() => mm100('2 furlongs'), 'is not a length'],
])('misuse is explained (%#)', ([misuse, message], { office }) => {
  expect(() => misuse(office)).toThrow(message);
  expect(() => misuse(office)).toThrow(UsageError);
});

test('units', () => {
  expect([
    mm100('2cm'),
    mm100('1in'),
    mm100('72pt'),
    mm100('1440twip'),
    twips('2.54cm'),
    twips('-12pt'),
    twips('5 mm'),
  ]).toEqual([2000, 2540, 2540, 2540, 1440, -240, 283]);
});

test.for([
  [
    'report.fodt',
    ['docx', 'docm', 'dotx', 'odt', 'ott', 'odm', 'fodt', 'doc', 'rtf', 'txt', 'html'],
    (doc) => doc.bodyText,
    'We plant more trees.',
  ],
  [
    'sales.xlsx',
    ['xlsx', 'xlsm', 'xltx', 'ods', 'ots', 'fods', 'xls', 'csv', 'html'],
    (doc) => doc.sheet(1).texts.flat(),
    'Urn',
  ],
])('%s goes to each format and back', ([document, formats, textOf, text], { office }) => {
  const doc = office.open(document);
  for (const format of formats) expect(textOf(doc.reload(format)), format).toContain(text);
  expect(Buffer.from(doc.save('pdf').bytes).toString('latin1', 0, 5)).toBe('%PDF-');
});

importTest('a reloaded document has the saved file as its source, and that format as its own', 'report.fodt', (doc) => {
  const again = doc.reload('docx');
  expect(again.source.parts).toContain('word/document.xml');
  expect(again.save().path).toMatch(/report\.docx$/);
  expect(doc.source.xml()).toHaveXPath('//text:h', { count: 2 });
});

test('automatic styles do not outlive their document, which would crash the office', ({ office }) => {
  for (const closesItself of [false, true, false, true]) {
    office.scoped((scope) => {
      const doc = scope.open('bold.docx');
      expect([...doc.autoStyles('CharacterStyles')].length).toBeGreaterThan(1);
      if (closesItself) doc.close(true);
    });
  }
  expect(office.newWriter().pageCount).toBe(1);
});

importTest('automatic styles and grab-bags', 'bold.docx', (doc) => {
  expect([...doc.autoStyles('CharacterStyles')].map((style) => style.CharWeight)).toContain(150);
  expect(grabBag(doc.paragraph(1).run(4).CharInteropGrabBag)).toBeTypeOf('object');
  expect(grabBag(doc.InteropGrabBag)).toHaveProperty('CompatSettings');
});

test('a command takes arguments', ({ office }) => {
  const doc = office.newWriter();
  doc.dispatch('InsertTable', { Columns: 3, Rows: 2 });
  expect(doc.table(1).getCellNames()).toHaveLength(6);
  const calc = office.newCalc();
  calc.dispatch('.uno:GoToCell', { ToPoint: '$B$2' });
  calc.dispatch('.uno:EnterString', { StringName: '=6*7' });
  expect(calc.sheet(1).cell('B2').Value).toBe(42);
});

test('each open document gives its own model dump', ({ office }) => {
  const documents = [office.newWriter(), office.newWriter()];
  for (const [index, doc] of documents.entries()) doc.Text.String = `text ${index}`;
  for (const index of [0, 1, 0])
    expect(documents[index].model()).toHaveXPath('/SwDoc/SwNodes//m_Text', { text: `text ${index}` });
});

test("Calc's model follows the used cells, however far apart they are", ({ office }) => {
  const doc = office.newCalc();
  const sheet = doc.sheet(1);
  sheet.cell('A1').String = '<&>\n"two"';
  sheet.cell('AMJ1048576').Formula = '="x"&"y"';
  sheet.range('C1:C1048576').CellBackColor = 0xeeeeee;
  for (const range of ['E1:F1', 'E2:F2', 'H5:I9']) sheet.range(range).merge(true);
  sheet.Annotations.insertNew(sheet.cell('B2').CellAddress, 'A note');
  const model = doc.model();
  expect(model).toHaveXPath('//cell', { count: 2 });
  expect(model).toHaveXPath('//cell[@address="A1"]', { text: '<&>\n"two"' });
  expect(model).toHaveXPath('//cell[@address="AMJ1048576"]', { attributes: { type: 'text', value: null }, text: 'xy' });
  expect(model.select('//merge/@range').map((it) => it.nodeValue)).toEqual(['E1:F1', 'E2:F2', 'H5:I9']);
  expect(model).toHaveXPath('//note[@cell="B2"]', { text: 'A note' });
});

test.for(['ods', 'xlsx', 'xls'])("frozen panes go to %s from the document's own view", (format, { office }) => {
  const [frozen, plain] = [office.newCalc(), office.newCalc()];
  frozen.save(format);
  frozen.CurrentController.freezeAtPosition(2, 60);
  expect(frozen.reload(format).sheet(1).frozenPanes).toEqual({ columns: 2, rows: 60 });
  expect(plain.reload(format).sheet(1).frozenPanes).toEqual({ columns: 0, rows: 0 });
});

test('a setting holds until its scope ends, and only for that scope', ({ office }) => {
  const path = 'Office.Common/Save/ODF/DefaultVersion';
  const versionOf = (handle) => handle.newWriter().save('odt').xml().attribute('/*', 'version');
  const usual = versionOf(office);
  office.scoped((scope) => {
    scope.configure({ [path]: 4 });
    expect([versionOf(scope), versionOf(office), versionOf(scope)]).toEqual(['1.2', usual, '1.2']);
  });
  expect([versionOf(office), office.setting(`/org.openoffice.${path}`)]).toEqual([usual, 3]);
  expect(() => office.configure({ 'Office.Common/Sav/ODF/DefaultVersion': 4 })).toThrow(
    "has no setting 'Sav'. Did you mean 'Save'?",
  );
  expect(() => office.configure({ [path]: 'new' })).toThrow('expected short');
});
