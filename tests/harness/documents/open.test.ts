import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { once } from 'node:events';
import { DocumentError, expect, readFile, test } from 'vitest-soffice';
import { bytesOf, errorOf, patched } from '../support/helpers.js';
import { temporaryFolder } from '../support/project.js';

function fileWith(name, content) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

const half = (bytes) => bytes.subarray(0, bytes.length >> 1);
const flat = bytesOf('report.fodt').toString();

test.for([
  ['empty.docx', () => '', 'the file is empty'],
  ['empty.csv', () => '', 'the file is empty'],
  ['text.docx', () => 'Just some text', 'its content is plain text, not docx'],
  ['text.xlsx', () => 'a,b\n1,2', 'its content is plain text, not xlsx'],
  ['text.doc', () => 'Just some text', 'its content is plain text, not doc'],
  ['noise.doc', () => new Uint8Array(600).map((_, i) => i % 7), 'its content is not doc'],
  ['zip.rtf', () => bytesOf('bold.docx'), 'its content is a zip package, not rtf'],
  ['zip.csv', () => bytesOf('sales.xlsx'), 'its content is a zip package, not csv'],
  ['odt.docx', () => bytesOf('notice.odt'), "its content is not docx: LibreOffice reads it as 'writer8'"],
  ['workbook.docx', () => bytesOf('sales.xlsx'), 'its content is not docx'],
  ['other.fodt', () => '<?xml version="1.0"?><list/>', 'its content is not fodt'],
  ['unknown.bin', () => 'Just some text', 'no known document format'],
  ['cut.docx', () => half(bytesOf('bold.docx')), 'truncated or damaged zip'],
  ['cut.rtf', () => half(bytesOf('letter.rtf')), 'it is truncated'],
  ['cut.doc', (office) => half(office.open('report.fodt').save('doc').bytes), 'it is truncated'],
  ['cut.xls', (office) => half(office.open('sales.xlsx').save('xls').bytes), 'it is truncated'],
  ['cut.fodt', () => flat.slice(0, 2000), /it is malformed XML at line \d+, column \d+/],
  [
    'ampersand.docx',
    () => patched('bold.docx', { 'word/document.xml': (xml) => xml.replace(' and ', ' & ') }),
    'its part word/document.xml is malformed XML at line 7',
  ],
  [
    'footer.docx',
    () => patched('landscape.docx', { 'word/footer.xml': (xml) => xml.replace('</w:p>', '') }),
    'its part word/footer.xml is malformed XML at line 7',
  ],
  [
    'sheet.xlsx',
    () => patched('sales.xlsx', { 'xl/worksheets/sheet2.xml': (xml) => xml.replace('2+2', '2<2') }),
    'its part xl/worksheets/sheet2.xml is malformed XML at line 7',
  ],
  [
    'no-sheet.xlsx',
    () => patched('sales.xlsx', { 'xl/worksheets/sheet2.xml': null }),
    'its part xl/worksheets/sheet2.xml is missing',
  ],
  ['no-body.docx', () => patched('bold.docx', { 'word/document.xml': null }), 'its part word/document.xml is missing'],
  [
    'entity.fodt',
    () => flat.replace('<office:document', '<!DOCTYPE d [<!ENTITY own SYSTEM "own.txt">]><office:document'),
    "declares the entity 'own'",
  ],
  [
    'deep.docx',
    () => patched('bold.docx', { 'word/document.xml': '<a>'.repeat(50_000) }),
    'nested deeper than the limit of 1000',
  ],
  ['unlisted.odt', () => patched('notice.odt', { 'stray.bin': 'x' }), 'LibreOffice wants to repair it'],
  ['locked.odt', (office) => office.newWriter().save('odt', { password: 'a' }).bytes, 'it is encrypted'],
  ['locked.xlsx', (office) => office.newCalc().save('xlsx', { password: 'a' }).bytes, 'it is encrypted'],
])('%s is an error that names the file and the cause', async ([name, content, cause], { office }) => {
  const path = fileWith(name, await content(office));
  expect(() => office.open(path)).toThrow(cause);
  expect(errorOf(() => office.open(path))).toSatisfy(
    (error) => error instanceof DocumentError && error.message.startsWith(`Cannot open ${path}: `),
  );
});

test('a missing file says where it was looked for, and what is near', ({ office }) => {
  expect(() => office.open('blod.docx')).toThrow(
    /Looked for tests\/harness\/documents\/blod\.docx and testdocuments\/blod\.docx.*Did you mean 'bold\.docx'/,
  );
  expect(() => office.open('csv')).toThrow('it is not a file');
  expect(() => office.open(Promise.resolve())).toThrow('Is an await missing?');
  expect(() => office.open('bold.docx', { pasword: 'a' })).toThrow("Did you mean 'password'");
  expect(() => office.open('bold.docx', { filter: 'MS Word 2070 XML' })).toThrow("Did you mean 'MS Word 2007 XML'");
});

test('a part past the size limit is refused', ({ office }) => {
  const bytes = Buffer.from(bytesOf('bold.docx'));
  bytes.writeUInt32LE(300 << 20, bytes.lastIndexOf('word/document.xml') - 22);
  expect(() => office.open(bytes)).toThrow('word/document.xml is larger than the limit of 256 MiB');
});

test.for(['odt', 'docx', 'doc', 'ods', 'xlsx', 'xls'])(
  'an encrypted %s opens with its password only',
  (format, { office }) => {
    const isText = ['odt', 'docx', 'doc'].includes(format);
    const { path } = office.open(isText ? 'letter.rtf' : 'budget.ods').save(format, { password: 'Schlüssel' });
    const again = office.open(path, { password: 'Schlüssel' });
    expect(isText ? again.bodyText : again.sheet(1).cell('A1').String).toMatch(/^(Café|Rent)/);
    expect(() => office.open(path)).toThrow('it is encrypted');
    expect(() => office.open(path, { password: 'wrong' })).toThrow('the password is wrong');
    // A password is used only where the test gives one.
    expect(office.open(again.save(format).path).pageCount).toBe(1);
  },
);

test('repair can be allowed, and a filter overrules the extension', async ({ office }) => {
  expect(office.open(await patched('notice.odt', { 'stray.bin': 'x' }), { repair: true }).paragraph(2).String).toBe(
    'Details',
  );
  expect(
    office.open(fileWith('letter.doc', bytesOf('letter.rtf')), { filter: 'Rich Text Format' }).paragraphCount,
  ).toBe(2);
});

const utf16 = (text) => Buffer.from(`\ufeff${text.replace('UTF-8', 'UTF-16')}`, 'utf16le');

test.for([
  ['REPORT.FODT', () => flat, 'Harvest'],
  ['mark.fodt', () => `\ufeff${flat}`, 'Harvest'],
  ['utf16.fodt', () => utf16(flat), 'Harvest'],
  ['a #1 100% ü 文.DOCX', () => bytesOf('table.docx'), 'Stock'],
  ['utf16.docx', () => patched('table.docx', { 'word/document.xml': utf16 }), 'Stock'],
  ['mark.docx', () => patched('table.docx', { 'word/document.xml': (xml) => `\ufeff${xml}` }), 'Stock'],
  ['stray.docx', () => patched('table.docx', { 'notes.xml': 'not XML, and no part of the document' }), 'Stock'],
  ['utf16.txt', () => utf16('Grüße\nx'), 'Grüße'],
])('%s just works', async ([name, content, first], { office }) => {
  expect(office.open(fileWith(name, await content())).paragraph(1).String).toBe(first);
});

test('bytes, URLs, and text bytes with their format', ({ office }) => {
  const bytes = bytesOf('sales.xlsx');
  for (const source of [bytes, new Uint8Array(bytes).buffer, pathToFileURL(fileWith('a.xlsx', bytes))]) {
    expect(office.open(source).reload().sheet(1).Name).toBe('Sales');
  }
  expect(office.open(Buffer.from('a,b\n1,2'), { format: 'csv' }).sheet(1)).toHaveCells([
    ['a', 'b'],
    [1, 2],
  ]);
});

test("the user's file is never changed, and nothing appears beside it", ({ office }) => {
  const path = fileWith('own.docx', bytesOf('bold.docx'));
  const folder = join(path, '..');
  writeFileSync(join(folder, '.~lock.own.docx#'), 'Someone,host,user,01.01.2020 10:00,file:///elsewhere;');
  chmodSync(path, 0o444);
  const before = [readdirSync(folder), statSync(folder).mtimeMs];
  const doc = office.open(path);
  doc.Text.String = 'changed';
  doc.store();
  expect([doc.isReadonly(), doc.reload().bodyText]).toEqual([false, 'changed']);
  expect([readdirSync(folder), statSync(folder).mtimeMs]).toEqual(before);
  expect(readFileSync(path)).toEqual(bytesOf('bold.docx'));
  expect(doc.source.path).toBe(path);
});

test('macros are off unless the test turns them on', ({ office }) => {
  const off = office.open('macros.odt');
  office.processEvents();
  expect(off.bodyText).toBe('Untouched');
  expect(() => off.executeMacro('Standard.Tools.Stamp')).toThrow('Open it with { macros: true }');
  const on = office.open('macros.odt', { macros: true });
  expect(on.executeMacro('Standard.Tools.Add', 2, 3)).toBe(5);
  on.executeMacro('Standard.Tools.Stamp');
  expect(on.bodyText).toBe('Stamped by Basic');
  expect([on.executeMacro('tools.py$stamp', 'By Python'), on.bodyText]).toEqual([9, 'By Python']);
});

test('a macro that is missing or fails is an error', ({ office }) => {
  const doc = office.open('macros.odt', { macros: true });
  expect(() => doc.executeMacro('Standard.Tools.Stmap')).toThrow("cannot run the macro 'Standard.Tools.Stmap'");
  expect(() => doc.executeMacro('Standard.Tools.Divide', 0)).toThrow(/division by zero/i);
  expect(() => doc.executeMacro('tools.py$stamp')).toThrow('TypeError');
});

test('Python frees objects on the main thread only, as any other would deadlock with it', async ({ office }) => {
  const script = `import gc, threading
def watch():
    gc.threads = set()
    gc.callbacks.append(lambda *_: gc.threads.add(threading.get_ident()))
    gc.set_threshold(1)
def others():
    gc.collect()
    return len(gc.threads) - 1`;
  const doc = office.open(await patched('macros.odt', { 'Scripts/python/tools.py': script }), { macros: true });
  doc.executeMacro('tools.py$watch');
  office.open('review.docx');
  expect(doc.executeMacro('tools.py$others')).toBe(0);
});

test('filterData reaches the filter', ({ office }) => {
  const doc = office.open('report.fodt');
  const pagesIn = ({ bytes }) =>
    Buffer.from(bytes)
      .toString('latin1')
      .match(/\/Type ?\/Page\b/g).length;
  expect([doc.save('pdf'), doc.save('pdf', { filterData: { PageRange: '1' } })].map(pagesIn)).toEqual([2, 1]);
});

test('a master document loads its parts only when asked to', ({ office }) => {
  expect(office.open('book.odm').bodyText).toBe('Contents\nNot yet loaded');
  const book = office.open('book.odm', { updateLinks: true });
  expect(book.bodyText).toContain('Room for rent');
  expect(book.save().text('mimetype')).toBe('application/vnd.oasis.opendocument.text-master');
  expect(book.reload('docx').bodyText).toContain('Room for rent');
});

test('a linked image is not fetched', async ({ office }) => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const image = `<draw:image xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="http://127.0.0.1:${server.address().port}/a.png"/>`;
  const doc = office.open(fileWith('linked.fodt', flat.replace(/<draw:image>.*<\/draw:image>/, image)));
  doc.save('pdf');
  await new Promise((resolve) => server.close(resolve));
  expect([doc.shapeCount, requests]).toEqual([1, 0]);
});

test('Writer/Web and templates', ({ office }) => {
  const page = office.open('page.html');
  expect(page.supportsService('com.sun.star.text.WebDocument')).toBe(true);
  expect(page.save().text()).toContain('<b>day</b>');
  expect(page.reload('odt').paragraph(2).run(2).CharWeight).toBe(150);
  const template = office.open('bold.docx').save('ott');
  expect(readFile(template.path).text('mimetype')).toContain('text-template');
  expect(office.open(template.path, { asTemplate: true }).hasLocation()).toBe(false);
  expect(office.open(template.path, { asTemplate: false }).hasLocation()).toBe(true);
});

test('recalculation on load is an option', ({ office }) => {
  const results = [false, true].map(
    (recalculate) => office.open('sales.xlsx', { recalculate }).sheet(2).cell('A3').Value,
  );
  expect(results).toEqual([5, 4]);
});
