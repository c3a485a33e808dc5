// LibreOffice's own tests use libxml2, so a ported path must select the same nodes here.
import fc from 'fast-check';
import { XmlDocument } from 'libxml2-wasm';
import { expect, parseXml, test } from 'vitest-soffice';

const name = fc.constantFrom('a', 'b', 'n:c');
const text = fc.constantFrom('', '1', '2', ' 2 ', '1.5', '-3', 'x', 'x y', '&amp;', 'é', '😀z');

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      name,
      fc.subarray(['k', 'v', 'n:k']),
      fc.array(text, { minLength: 3, maxLength: 3 }),
      fc.array(tie('node'), { maxLength: 4 }),
    )
    .map(
      ([tag, keys, values, children]) =>
        `<${tag}${keys.map((key, i) => ` ${key}="${values[i]}"`).join('')}>${children.join('')}</${tag}>`,
    ),
  node: fc.oneof({ maxDepth: 3 }, text, tie('element'), tie('element'), fc.constant('<!--c-->')),
}));
const document = fc
  .array(element, { minLength: 2, maxLength: 4 })
  .map((children) => `<?xml version="1.0"?>\n<a xmlns:n="urn:n">${children.join('')}</a>\n`);

const axis = fc.constantFrom(
  ...'child descendant descendant-or-self parent ancestor ancestor-or-self following following-sibling preceding preceding-sibling self'.split(
    ' ',
  ),
);
const nodeTest = fc.oneof(name, fc.constantFrom('*', 'n:*', 'node()', 'text()', 'comment()'));
const predicate = fc.constantFrom(
  ...[
    '1',
    '2',
    'last()',
    'position() > 1',
    'position() mod 2 = 0',
    '@k',
    'not(@v)',
    '@k = @v',
    '@k != 1',
    '@n:k > 1',
    'b',
    'a or n:c',
    'count(*) = 2',
    'count(@*) = 1',
  ],
  ...[
    '. = "x"',
    'contains(., "2")',
    'starts-with(name(), "n")',
    'normalize-space() = "2"',
    'string-length() = 2',
    '../@k',
    './/b[2]',
    'following-sibling::*[1][self::a]',
  ],
);
const step = fc
  .tuple(fc.option(axis, { freq: 2 }), nodeTest, fc.array(predicate, { maxLength: 2 }))
  .map(
    ([along, wanted, predicates]) =>
      `${along ? `${along}::` : ''}${wanted}${predicates.map((it) => `[${it}]`).join('')}`,
  );
const path = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom('/', '//', '//'), step), { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '', '', '/@k', '/@*', '/@*/..'),
  )
  .map(([steps, end]) => steps.flat().join('') + end);
const nodes = fc.oneof(
  path,
  fc.tuple(path, path).map(([a, b]) => `${a} | ${b}`),
  fc.tuple(path, predicate).map(([a, p]) => `(${a})[${p}]`),
);

/** Scalars that tell which nodes were selected and in which order, and that try the string functions. */
const probes = (selection) => [
  `count(${selection})`,
  `string(sum((${selection})[. > 0]))`,
  ...['1', '2', 'last()'].flatMap((place) => {
    const node = `(${selection})[${place}]`;
    return [
      `concat(name(${node}), ':', ${node}, ':', count(${node}/ancestor::*), ':', count(${node}/../preceding::*))`,
      `string-length(${node})`,
    ];
  }),
  `substring(${selection}, 2, 2)`,
  `translate(${selection}, 'x😀2', '😀y')`,
  `(${selection}) = 2`,
];

test('XPath gives what libxml2 gives', () => {
  let selected = 0;
  fc.assert(
    fc.property(document, fc.array(nodes, { minLength: 5, maxLength: 5 }), (source, selections) => {
      const [ours, theirs] = [parseXml(source), XmlDocument.fromString(source)];
      try {
        for (const selection of selections) {
          const all = probes(selection);
          expect(
            all.map((it) => ours.evaluate(it)),
            selection,
          ).toEqual(all.map((it) => theirs.eval(it, { n: 'urn:n' })));
          if (ours.count(selection) > 0) selected++;
        }
      } finally {
        theirs.dispose();
      }
    }),
    { seed: 1730, numRuns: 400 },
  );
  expect(selected).toBeGreaterThan(250);
});

test('a damaged document is refused when libxml2 refuses it', () => {
  const accepts = (parse) => {
    try {
      parse();
      return true;
    } catch {
      return false;
    }
  };
  const damage = fc.constantFrom('', '<', '>', '&', '"', '/', ' ', '=', ']]>', '--', '&#0;');
  fc.assert(
    fc.property(document, fc.nat(), fc.nat(1), damage, (whole, at, cut, insert) => {
      const start = 42 + (at % (whole.length - 42));
      const source = (whole.slice(0, start) + insert + whole.slice(start + cut)).toWellFormed();
      expect(
        accepts(() => parseXml(source)),
        source,
      ).toBe(accepts(() => XmlDocument.fromString(source).dispose()));
    }),
    { seed: 7, numRuns: 600 },
  );
});
