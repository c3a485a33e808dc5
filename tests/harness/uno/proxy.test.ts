import { inspect } from 'node:util';
import { expect, importTest, LookupError, test } from 'vitest-soffice';
import { helperNames } from '#harness/uno/helpers.js';
import { remoteOf } from '#harness/uno/proxy.js';
import { errorOf } from '../support/helpers.js';

importTest('the same UNO object is the same proxy, through any interface', 'table.docx', (doc) => {
  expect(doc.table(1)).toBe(doc.paragraph(2));
  expect(doc.table(1).cell('A2').paragraph(1).Text).toBe(doc.table(1).cell('A2'));
  expect(doc.CurrentController.Frame.Controller.Model).toBe(doc);
});

importTest('a misspelt member throws, and suggests near names', 'bold.docx', (doc) => {
  const run = doc.paragraph(1).run(2);
  const error = errorOf(() => run.CharWieght);
  expect(error).toBeInstanceOf(LookupError);
  expect(error.message).toMatch(
    /^paragraph\(1\)\.run\(2\) \(SwXTextPortion\) has no property or method 'CharWieght'\. Did you mean 'CharWeight'/,
  );
  expect(() => (run.CharWieght = 1)).toThrow("Did you mean 'CharWeight'");
  expect(() => run.getStrnig).toThrow("Did you mean 'getString'");
  expect(() => run.string).toThrow("Did you mean 'String'");
  expect(() => doc.paragrpah(1)).toThrow("Did you mean 'paragraph'");
  expect(() => doc.Text.length).toThrow(LookupError);
  expect(() => (doc.pageCount = 2)).toThrow('cannot be assigned to');
});

importTest('two objects are never equal by accident', 'bold.docx', (doc) => {
  const [plain, bold] = doc.paragraph(1);
  expect(plain).not.toEqual(bold);
  expect(plain).not.toEqual({});
  expect({ run: plain }).not.toStrictEqual({ run: bold });
  expect(bold).toMatchObject({ String: 'bold' });
  expect(() => expect(bold).not.toMatchObject({ String: 'bold' })).toThrow();
  expect(bold).toHaveProperty('CharWeight', 150);
  expect([doc.layout(), doc.page(1)]).toEqual([doc.layout(), doc.page(1)]);
  expect(doc.page(1)).not.toEqual(doc.reload('txt').page(1));
  expect(doc.save('docx').xml()).not.toEqual(doc.save('odt').xml());
});

importTest('an object prints what it is', 'sales.xlsx', async (doc, { office }) => {
  expect(inspect(doc)).toBe("ScModelObj { document: 'testdocuments/sales.xlsx' }");
  expect(inspect(doc.sheet(1).cell('D2'))).toBe(
    "ScCellObj { AbsoluteName: '$Sales.$D$2', String: '10.00', Formula: '=B2*C2' }",
  );
  const writer = office.open('bold.docx');
  expect(`${writer.paragraph(2)}`).toMatch(/^SwXParagraph #\d+ { String: 'Centred and indented'/);
  expect(await Promise.resolve(doc)).toBe(doc);
});

test('objects are released when their scope ends', ({ office }) => {
  const text = office.scoped((inner) => inner.newWriter().Text);
  expect(() => text.String).toThrow('released when its test or office ended');
  expect(inspect(text)).toContain('released');
  expect(() => office.newWriter().Text.insertString(text, 'x', false)).toThrow('belongs to another test or office');
});

test('no helper hides a UNO member', ({ office }) => {
  const [writer, calc] = [office.open('objects.fodt'), office.newCalc()];
  const table = office.open('table.docx').table(1);
  const sheet = calc.sheet(1);
  for (const object of [
    writer,
    writer.Text,
    writer.paragraph(1),
    writer.shape(1),
    writer.shape(2),
    writer.shape(3),
    table,
    table.cell('A1'),
    calc,
    sheet,
    sheet.cell('A1'),
    sheet.range('A1:B2'),
  ]) {
    const remote = remoteOf(object);
    const { properties, methods } = remote.members();
    expect(helperNames(remote.kind).filter((name) => name in properties || name in methods)).toEqual([]);
  }
});

test('an unknown service or singleton lists the near ones', ({ office }) => {
  expect(() => office.service('com.sun.star.i18n.Transliterator')).toThrow(
    "Did you mean 'com.sun.star.i18n.Transliteration'",
  );
  expect(() => office.singleton('com.sun.star.frame.theDesktpo')).toThrow(
    "Did you mean 'com.sun.star.frame.theDesktop'",
  );
  expect(() => office.newWriter().createInstance('com.sun.star.text.TextTabel')).toThrow(
    "Did you mean 'com.sun.star.text.TextTable'",
  );
  expect(() => office.newCalc().createInstance('com.sun.star.sheet.SheetCellRangs')).toThrow(
    "Did you mean 'com.sun.star.sheet.SheetCellRanges'",
  );
});
