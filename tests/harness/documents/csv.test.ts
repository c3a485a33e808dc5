import { expect, test } from 'vitest-soffice';

const rows = [
  ['Name', 'Sum'],
  ['Café €', 2.5],
  ['a, b; c', 1250],
];
const withSeparator = (separator) => `Name${separator}Sum\nCafé €${separator}2.5\n"a, b; c"${separator}1250\n`;
const clean = withSeparator(',');
const cp1252 = Buffer.from(clean.replace('€', '\x80'), 'latin1');
const open = (office, content, csv = {}) => office.open(Buffer.from(content), { csv }).sheet(1);

test.for([
  ['commas', clean],
  ['semicolons', withSeparator(';')],
  ['tabs', withSeparator('\t')],
  ['a sep= line', `sep=|\n${withSeparator('|')}`],
  ['CRLF and a mark', `\ufeff${clean.replaceAll('\n', '\r\n')}`],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${withSeparator('\t')}`, 'utf16le')],
  ['UTF-16BE with none', Buffer.from(clean, 'utf16le').swap16()],
  ['a code page that is named', cp1252, { encoding: 'windows-1252' }],
  [
    'decimal commas that are named',
    withSeparator(';').replace('2.5', '2,5').replace('1250', '1.250,0'),
    { decimalSeparator: ',' },
  ],
  ['a title to skip', `Sales\n${clean}`, { firstRow: 2 }],
])('%s give the same cells', ([, content, csv], { office }) => {
  expect(open(office, content, csv)).toHaveCells(rows);
});

test.for([
  ['a code page', cp1252, /line 2 is not UTF-8 .* its encoding is ambiguous/],
  ['two separators', 'a;b,c\nd;e,f\n', "its separator is ambiguous: it may be ',' or ';'"],
  ['a decimal comma', 'Name;Sum\nTea;1,250\n', "'1,250' in line 2 is ambiguous"],
  ['a stray NUL', 'Name,Sum\nTea\0,1\n', 'line 2 has a NUL character'],
  ['an open quote', 'a,b\n"c,d\ne,f\n', 'the quote that opens in line 2 is never closed'],
])('%s is an error that names the ambiguity', ([, content, message], { office }) => {
  expect(() => open(office, content)).toThrow(message);
});

test('columns have types, and raw filter options still work', ({ office }) => {
  expect(open(office, '007,x,01/02/2020,"5"', { columns: ['text', 'skip', 'DMY'], quotedAsText: true })).toHaveCells([
    ['007', 43862, '5'],
  ]);
  expect(office.open(Buffer.from('a:b'), { format: 'csv', filterOptions: '58,34,76' }).sheet(1)).toHaveCells([
    ['a', 'b'],
  ]);
  expect(() => open(office, 'a', { separator: '::' })).toThrow('must be one character');
  expect(() => open(office, 'a', { seperator: ';' })).toThrow("Did you mean 'separator'");
});

test('dates and percentages are read as the options say', ({ office }) => {
  const read = (csv) => office.open(Buffer.from('03/02/2020;50%'), { csv }).sheet(1).values;
  expect(read({ separator: ';' })).toEqual([['03/02/2020', '50%']]);
  expect(read({ detectSpecialNumbers: true })).toEqual([[43892, 0.5]]);
  expect([read({ columns: ['MDY'] })[0][0], read({ columns: ['DMY'] })[0][0]]).toEqual([43892, 43864]);
});

test('export takes a sheet, formulas and an encoding, and reloads as it was written', ({ office }) => {
  const doc = office.open('sales.xlsx');
  expect(doc.save('csv', { csv: { sheet: 'Checks', formulas: true } }).text()).toMatch(/=1\/0\s+=2\+2/);
  expect(doc.save('csv').text()).toContain('"1,200.00"');
  expect(doc.save('csv', { csv: { asShown: false } }).text()).toContain('Urn,1,1200,1200');
  const again = office.open('csv/south.csv').reload('csv', { csv: { separator: ';', encoding: 'windows-1252' } });
  expect(again.sheet(1).range('B3:C3')).toHaveCells([['Açaí', 2.5]]);
  expect(Buffer.from(again.source.bytes).toString('latin1')).toContain('Açaí;2.5');
});
