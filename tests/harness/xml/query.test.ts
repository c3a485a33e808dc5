import { expect, LookupError, parseXml, readFile, test, UsageError } from 'vitest-soffice';

const xml = parseXml(
  '<r xmlns:a="urn:a" xmlns:b="urn:b"><p n="1" a:v="x" b:v="y" a:w="z">one<i/></p><p n="2">two</p><a:q/></r>',
);

test('count, text, attribute, children and position', () => {
  expect([xml.count('//p'), xml.text('//p[2]'), xml.attribute('//p[1]', 'w'), xml.attribute('//p[1]', 'b:v')]).toEqual([
    2,
    'two',
    'z',
    'y',
  ]);
  expect(xml.children('/r')).toEqual(['p', 'p', 'a:q']);
  expect([xml.position('/r', 'q'), xml.position('/r', 'a:q')]).toEqual([3, 3]);
  expect(xml.select('//@n').map((node) => node.nodeValue)).toEqual(['1', '2']);
});

test('scalar results', () => {
  const paths = ['sum(//@n)', 'local-name(/r/*[3])', 'boolean(//x)', 'string(/r/namespace::a)', 'string(//x)'];
  expect(paths.map((path) => xml.evaluate(path))).toEqual([3, 'q', false, 'urn:a', '']);
  expect(() => xml.count('count(//p)')).toThrow('gives 2, not nodes');
});

test('a getter wants exactly one node', () => {
  expect(() => xml.text('//p')).toThrow(/should have 1 node at \/\/p, and has 2 nodes:\s+\/r\/p\[1\]/);
  expect(() => xml.text('/r/p[3]')).toThrow('has none. The path matches as far as /r/p (2 nodes)');
  expect(() => xml.attribute('//p[2]', 'm')).toThrow(LookupError);
  expect(() => xml.position('/r', 'z')).toThrow(LookupError);
});

test.for([
  ['//x[zz:y]', "Unknown prefix 'zz'"],
  ['//p[', 'Malformed XPath'],
  ['', 'Malformed XPath'],
  ['//x[ends-with(., "a")]', 'ends-with(), which is not in XPath 1.0'],
  ['//x[@n = $n]', 'uses the variable $n'],
  ['//q', "needs a namespace prefix in this XML. Write 'a:q'"],
])('%s is refused though no node would reach the slip', ([path, message]) => {
  expect(() => xml.count(path)).toThrow(message);
  expect(() => xml.count(path)).toThrow(UsageError);
});

test('a name with no prefix is refused where every element has a namespace', () => {
  expect(() => readFile('sales.xlsx').xml('xl/worksheets/sheet1.xml').count('//row')).toThrow("Write 'x:row'");
  expect(() => readFile('bold.docx').xml().count('//tbl')).toThrow("Write 'w:tbl'");
});

test('an attribute name that two namespaces share must have its prefix', () => {
  expect(() => xml.attribute('//p[1]', 'v')).toThrow('ambiguous: the node has a:v="x" and b:v="y"');
});

test("prefixes are the XML's own, then the built-in ones, then the user's", () => {
  const source = '<r><w:p xmlns:w="urn:own"/><p xmlns="urn:schemas-microsoft-com:vml"/><p xmlns="urn:mine"/></r>';
  const mixed = parseXml(source, { namespaces: { w: 'urn:mine', v: 'urn:mine', my: 'urn:mine' } });
  expect(['w', 'v', 'my'].map((prefix) => mixed.evaluate(`namespace-uri(//${prefix}:p)`))).toEqual([
    'urn:own',
    'urn:schemas-microsoft-com:vml',
    'urn:mine',
  ]);
});

test('withNamespaces adds prefixes to a copy', () => {
  const plain = parseXml('<a xmlns="urn:mine"/>');
  expect(plain.withNamespaces({ mine: 'urn:mine' }).count('/mine:a')).toBe(1);
  expect(() => plain.count('/mine:a')).toThrow("Unknown prefix 'mine'");
});

test('a large document is queried along every axis that tests use', () => {
  const large = parseXml(`<b>${'<p><r><t>x</t></r></p>'.repeat(20_000)}</b>`);
  const paths = [
    '//p',
    '//t/ancestor::p',
    '//p/..//r',
    '//p/following-sibling::p',
    '//p[following-sibling::p[1]]',
    '//r | //t',
  ];
  expect(paths.map((path) => large.count(path))).toEqual([20_000, 20_000, 20_000, 19_999, 19_999, 40_000]);
});
