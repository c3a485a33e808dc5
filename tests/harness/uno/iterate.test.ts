import fc from 'fast-check';
import { expect, importTest, test } from 'vitest-soffice';

function numberedDocument(office, count) {
  const doc = office.newWriter();
  doc.Text.String = Array.from({ length: count }, (_, index) => index).join('\r');
  return doc;
}

importTest('for…of walks containers by index, by name and by enumeration', 'sales.xlsx', (doc) => {
  expect([...doc.Sheets].map((sheet) => sheet.Name)).toEqual(['Sales', 'Checks']);
  expect([...doc.Links].length).toBe(doc.Links.ElementNames.length);
  expect(Array.from(doc.sheet(2).queryContentCells(16).Cells, (cell) => cell.Formula)).toEqual(['=1/0', '=2+2']);
  expect(() => [...doc.sheet(1).cell('A1').Validation]).toThrow('not iterable');
});

test('leaving a loop over an enumeration leaves it at the next element', ({ office }) => {
  const enumeration = numberedDocument(office, 20).Text.createEnumeration();
  for (const paragraph of enumeration) if (paragraph.String === '4') break;
  expect(enumeration.nextElement().String).toBe('5');
});

test('a loop over a million rows fetches only what it uses', ({ office }) => {
  const [first, second] = office.newCalc().sheet(1).Rows;
  expect([first.IsVisible, second.RangeAddress.StartRow]).toEqual([true, 1]);
});

test('a read in a loop sees a change to a later element, and to its runs', ({ office }) => {
  const doc = numberedDocument(office, 40);
  const [later, seen] = [doc.paragraph(30), []];
  for (const paragraph of doc.Text) {
    for (const run of paragraph) seen.push(`${paragraph.String}:${run.CharWeight}`);
    if (paragraph.String !== '20') continue;
    later.String = 'changed';
    doc.style('ParagraphStyles', 'Standard').CharWeight = 150;
  }
  expect([seen.length, seen[20], seen[21], seen[29]]).toEqual([40, '20:100', '21:150', 'changed:150']);
});

test('a read after the loop is not served from it', async ({ office }) => {
  const doc = office.newCalc();
  doc
    .sheet(1)
    .range('A1:A30')
    .setFormulaArray(Array(30).fill(['=$B$1']));
  const cells = Array.from(doc.sheet(1).queryContentCells(16).Cells, (cell) => (cell.Value, cell));
  doc.sheet(1).cell('B1').Value = 7;
  expect(cells.map((cell) => cell.Value)).toEqual(Array(30).fill(7));
});

test("a loop that edits sees what UNO's own enumeration sees", ({ office }) => {
  const edit = fc.record({
    at: fc.nat(24),
    ahead: fc.integer({ min: 2, max: 5 }),
    kind: fc.constantFrom('set', 'remove', 'append'),
  });
  const walk = (edits, paragraphsOf) =>
    office.scoped((scope) => {
      const doc = numberedDocument(scope, 50);
      const seen = [];
      for (const paragraph of paragraphsOf(doc)) {
        for (const { ahead, kind } of edits.filter((it) => it.at === seen.length)) {
          if (kind === 'append') doc.Text.insertString(doc.Text.End, '\rnew', false);
          else if (kind === 'set') doc.paragraph(seen.length + 1 + ahead).String = 'set';
          else doc.paragraph(seen.length + 1 + ahead).dispose();
        }
        seen.push(paragraph.String);
      }
      return seen;
    });
  function* oneByOne(doc) {
    for (const enumeration = doc.Text.createEnumeration(); enumeration.hasMoreElements();)
      yield enumeration.nextElement();
  }
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
      expect(walk(edits, (doc) => doc.Text)).toEqual(walk(edits, oneByOne));
    }),
    { seed: 5, numRuns: 15 },
  );
});

test('a loop that removes its own element and a later one does not meet the later one', ({ office }) => {
  const doc = numberedDocument(office, 9);
  const seen = [];
  for (const paragraph of doc.Text) {
    seen.push(paragraph.String);
    if (paragraph.String === '3') for (const gone of [doc.paragraph(7), paragraph]) gone.dispose();
  }
  expect(seen.join('')).toBe('01234578');

  const sheet = office.newCalc().sheet(1);
  sheet.range('A1:A6').setDataArray([[1], [2], [3], [4], [5], [6]]);
  const values = [];
  for (const cell of sheet.queryContentCells(1).Cells) {
    values.push(cell.Value);
    if (cell.Value === 3) sheet.cell('A5').clearContents(1023);
  }
  expect(values).toEqual([1, 2, 3, 4, 6]);
});
