import { css, expect, importTest, mm100, near, struct } from 'vitest-soffice';

importTest('page is landscape', 'landscape.docx', (doc) => {
  expect(doc.style('PageStyles', 'Standard')).toHaveProperties({ IsLandscape: true, Width: near(mm100('29.7cm')) });
  expect(doc.layout()).toHaveXPath('/root/page', { count: 2 });
});

importTest('runs keep their own formatting', 'bold.docx', (doc) => {
  const paragraph = doc.paragraph(1, 'Plain, bold and red italic');
  expect(paragraph.run(1).CharWeight).toBe(css.awt.FontWeight.NORMAL);
  expect(paragraph.run(2, 'bold').CharWeight).toBe(css.awt.FontWeight.BOLD);
  expect(paragraph.run(4)).toHaveProperties({ CharPosture: 'ITALIC', CharColor: 0xc00000, CharHeight: 14 });
});

importTest('spacing and indents are converted from twips', 'bold.docx', (doc) => {
  expect(doc.paragraph(2)).toHaveProperties({
    ParaAdjust: 'CENTER',
    ParaLeftMargin: mm100('0.5in'),
    ParaTopMargin: near(mm100('12pt')),
    ParaBottomMargin: near(mm100('6pt')),
  });
});

importTest('header and footer', 'landscape.docx', (doc) => {
  const page = doc.style('PageStyles', 'Standard');
  expect(page.HeaderText.paragraph(1).String).toBe('Timetable');
  expect(page.FooterText.paragraph(1).run(2).TextPortionType).toBe('TextField');
});

importTest('a cell spans the grid, with shading and a border', 'table.docx', (doc) => {
  const table = doc.table(1);
  expect(table.getCellNames()).toEqual(['A1', 'A2', 'B2']);
  expect(table.cell('A1').BackColor).toBe(0xffff00);
  expect(table.cell('A1').BottomBorder).toEqual(
    struct('com.sun.star.table.BorderLine2', { Color: 0x0000ff, LineWidth: 35, OuterLineWidth: 35 }),
  );
  // The table takes the second place among the paragraphs.
  expect(doc.paragraph(3).String).toBe('Counted in May');
});

importTest('list labels follow the start value and the levels', 'list.docx', (doc) => {
  expect([...doc.Text].map((paragraph) => paragraph.ListLabelString)).toEqual(['III.', 'a)', 'b)', 'IV.']);
});

importTest('tracked changes keep their kind and author', 'review.docx', (doc) => {
  expect(doc.trackedChange(1)).toHaveProperties({ RedlineType: 'Delete', RedlineAuthor: 'Buyer' });
  expect(doc.trackedChange(2)).toHaveProperties({ RedlineType: 'Insert', RedlineAuthor: 'Buyer' });
});

importTest('bookmark, footnote and comment', 'review.docx', (doc) => {
  expect(doc.bookmark('Price').Anchor.String).toBe('The price is fixed.');
  expect(doc.footnote(1).paragraph(1).String).toBe('Before tax.');
  expect(doc.field(1)).toHaveProperties({ Author: 'Seller', Content: 'Inland only' });
});
