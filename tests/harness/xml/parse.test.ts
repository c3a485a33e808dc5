import { expect, parseXml, readFile, test, XmlError } from 'vitest-soffice';
import { bytesOf, errorOf, patched } from '../support/helpers.js';

test.for([
  ['a bare ampersand', '<a>\n  this & that</a>', 'line 2, column 8: a bare &'],
  ['an unknown entity', '<a>&nbsp;</a>', 'line 1, column 4: the entity &nbsp;'],
  ['a control character', '<a>\u0001</a>', 'line 1, column 4: a control character'],
  ['a mismatched tag', '<a>\n<b>\n</a>', /line \d, column \d+: .*mismatch/],
  ['a missing end', '<a><b/>', /line 1, column \d+: unclosed/],
  ['an unquoted value', '<a\n\n><b c=1/></a>', 'line 3, column 2'],
  ['a repeated attribute', '<a b="1" b="2"/>', 'redefined'],
  ['an undeclared prefix', '<w:a/>', 'line 1'],
  ['two roots', '<a/><b/>', 'line 1'],
  ['nothing', '', 'missing root element'],
  [
    'bytes that are not UTF-8',
    new Uint8Array([60, 97, 62, 0xe9, 60, 47, 97, 62]),
    'line 1, column 4: the bytes are not valid utf-8',
  ],
])('%s is an error with its place', ([, source, message]) => {
  expect(() => parseXml(source)).toThrow(message);
  expect(() => parseXml(source)).toThrow(XmlError);
});

test('a malformed part is named', async () => {
  const file = readFile(await patched('bold.docx', { 'word/document.xml': (xml) => xml.replace(' and ', ' & ') }));
  expect(() => file.xml()).toThrow(/bytes › word\/document\.xml is malformed XML at line 7, column \d+/);
});

const text = 'é € \u2028\u0085\ufffd 😀';
const utf16 = Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?><a>${text}</a>`, 'utf16le');

test.for([
  ['UTF-8 with a mark', Buffer.from(`\ufeff<a>${text}</a>`)],
  ['UTF-16LE', utf16],
  ['UTF-16BE', Buffer.from(utf16).swap16()],
  ['UTF-16 with no mark', utf16.subarray(2)],
  ['text with a mark', `\ufeff<a><![CDATA[${text}]]><!-- & --></a>`],
])('%s keeps its text', ([, source]) => {
  expect(parseXml(source).text('/a')).toBe(text);
});

test('a declared code page is used', () => {
  expect(
    parseXml(Buffer.from('<?xml version="1.0" encoding="windows-1252"?><a>\x80\xe9</a>', 'latin1')).text('/a'),
  ).toBe('€é');
});

test('an outside entity is not expanded', () => {
  const source = `<!DOCTYPE a [<!ENTITY own SYSTEM "${import.meta.url}">]><a>&own;</a>`;
  expect(() => parseXml(source)).toThrow('the entity &own; is not expanded');
});

test('depth has a limit', () => {
  const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
  expect(parseXml(nested(1000)).count('//a')).toBe(1000);
  expect(() => parseXml(nested(100_000))).toThrow('nested deeper than the limit of 1000');
});

test("a part's size has a limit", () => {
  const bytes = Buffer.from(bytesOf('bold.docx'));
  bytes.writeUInt32LE(300 << 20, bytes.lastIndexOf('word/document.xml') - 22);
  expect(() => readFile(bytes).xml('word/document.xml')).toThrow(
    'word/document.xml is larger than the limit of 256 MiB',
  );
});

test('the main part is found by its relationship', async () => {
  const xml = readFile('bold.docx').text('word/document.xml');
  const renamed = await patched('bold.docx', {
    'word/document.xml': null,
    'word/document2.xml': xml,
    '_rels/.rels': (rels) => rels.replace('word/document.xml', '/word/document2.xml'),
  });
  expect(readFile(renamed).xml().count('//w:p')).toBe(2);
  expect([renamed, 'sales.xlsx', 'notice.odt'].map((it) => readFile(it).mainPart)).toEqual([
    'word/document2.xml',
    'xl/workbook.xml',
    'content.xml',
  ]);
});

test('a missing part lists the near ones, and flat XML has none', () => {
  expect(errorOf(() => readFile('bold.docx').xml('word/documnet.xml')).message).toBe(
    "testdocuments/bold.docx has no part 'word/documnet.xml'. Did you mean 'word/document.xml'?",
  );
  expect(readFile('report.fodt').xml().count('//text:h')).toBe(2);
  expect(() => readFile('report.fodt').xml('content.xml')).toThrow('call xml() with no part');
  expect(() => readFile(bytesOf('bold.docx').subarray(0, 500)).parts).toThrow('truncated or damaged zip');
});
