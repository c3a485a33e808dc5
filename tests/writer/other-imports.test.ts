import { css, expect, importTest, mm100, near } from 'vitest-soffice';

importTest('ODT: margin, line spacing and border of a paragraph', 'notice.odt', (doc) => {
  expect(doc.paragraph(1)).toHaveProperties({
    ParaLeftMargin: mm100('2cm'),
    ParaLineSpacing: { Mode: css.style.LineSpacingMode.PROP, Height: 150 },
    TopBorder: expect.objectContaining({ Color: 0x008000, LineWidth: near(mm100('1pt')) }),
  });
});

importTest('ODT: superscript and hyperlink', 'notice.odt', (doc) => {
  expect(doc.paragraph(1).run(2, '2').CharEscapement).toBeGreaterThan(0);
  expect(doc.paragraph(2).run(1).HyperLinkURL).toBe('https://example.org/rooms');
});

importTest('flat ODT: frame, shape and formula', 'objects.fodt', (doc) => {
  expect(doc.shapeCount).toBe(3);
  expect(doc.frame('Aside').paragraph(1).String).toBe('In the frame');
  expect(doc.paragraph(2).anchored(1).Name).toBe('Box');
  expect(doc.shape('Box').Size).toEqual({ Width: near(mm100('3cm'), 2), Height: near(mm100('2cm'), 2) });
  expect(doc.shape('Sum').formula).toBe('a + b');
  expect(doc.paragraph(3).run(1).anchored(1).formula).toBe('a + b');
});

importTest('flat ODT: section and endnote', 'objects.fodt', (doc) => {
  expect(doc.section('Terms').IsProtected).toBe(true);
  expect(doc.endnote(1).String).toBe('For now.');
});

importTest('RTF: escapes for the code page and for Unicode', 'letter.rtf', (doc) => {
  expect(doc.bodyText).toBe('Café am Markt\nYour order A-17 costs 5€.');
});

importTest('RTF: a group ends its formatting', 'letter.rtf', (doc) => {
  const { SINGLE, NONE } = css.awt.FontUnderline;
  expect(doc.paragraph(2).run(2)).toHaveProperties({
    CharFontName: 'Liberation Mono',
    CharUnderline: SINGLE,
    CharColor: 0x0000ff,
  });
  expect(doc.paragraph(2).run(3)).toHaveProperties({ CharFontName: 'Liberation Serif', CharUnderline: NONE });
});

importTest('RTF: page margins', 'letter.rtf', (doc) => {
  expect(doc.style('PageStyles', 'Standard')).toHaveProperties({ LeftMargin: near(3000), RightMargin: near(2000) });
});
