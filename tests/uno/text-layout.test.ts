import { css, expect, near, type Office, struct, test, twips, type Uno } from 'vitest-soffice';

/** A canvas needs a pointer to a window, which only the presenter console's helper can give. It comes with Draw. */
function layoutOf(
  office: Office,
  Text: string,
  direction: number = css.rendering.TextDirection.WEAK_LEFT_TO_RIGHT,
): Uno.rendering.XTextLayout {
  const window = office.newWriter().CurrentController.Frame.ContainerWindow;
  window.setVisible(true);
  const canvas = office
    .service('com.sun.star.drawing.PresenterHelper')
    .createCanvas(window, 0, 'com.sun.star.rendering.SpriteCanvas.VCL');
  const FontDescription = struct('com.sun.star.rendering.FontInfo', { FamilyName: 'Liberation Sans' });
  const font = canvas.createFont({ CellSize: 100, FontDescription }, [], { m00: 1, m11: 1 });
  return font.createTextLayout({ Text, StartPosition: 0, Length: Text.length }, direction, 0);
}

// Later versions may have no such helper; these are the ones that were tried.
const canvasTest = test.skipOn('>25.2');

canvasTest('a layout knows its text, font and direction', ({ office }) => {
  const layout = layoutOf(office, 'שלום', css.rendering.TextDirection.STRONG_RIGHT_TO_LEFT);
  expect(layout.Text).toEqual({ Text: 'שלום', StartPosition: 0, Length: 4 });
  expect(layout.Font.FontRequest.CellSize).toBe(100);
  expect(layout.MainTextDirection).toBe(css.rendering.TextDirection.STRONG_RIGHT_TO_LEFT);
});

canvasTest('each glyph has an ink box, inside the bounds of the text', ({ office }) => {
  const layout = layoutOf(office, 'Wide');
  const [bounds, boxes] = [layout.queryTextBounds(), layout.queryInkMeasures()];
  expect(bounds.X2).toEqual(near(228, 3));
  expect(boxes.map((box) => box.X1 >= bounds.X1 && box.X2 <= bounds.X2 && box.Y1 >= bounds.Y1)).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

canvasTest('advancements are applied, and must be one for each character', ({ office }) => {
  const layout = layoutOf(office, 'Wide');
  layout.applyLogicalAdvancements([100, 200, 300, 400]);
  expect([layout.queryLogicalAdvancements(), layout.queryTextBounds().X2]).toEqual([[100, 200, 300, 400], 400]);
  expect(() => layout.applyLogicalAdvancements([1])).toThrow('IllegalArgumentException');
});

// The canvas leaves these three unimplemented: it gives nothing, 0, and a caret at 0.
canvasTest.fails('each character has a logical box', ({ office }) => {
  expect(layoutOf(office, 'Wide').queryMeasures()).toHaveLength(4);
});

canvasTest.fails('text is justified to a size', ({ office }) => {
  expect(layoutOf(office, 'a b c').justify(500)).toEqual(near(500, 10));
});

canvasTest.fails('a caret past the end is refused', ({ office }) => {
  const layout = layoutOf(office, 'Wide');
  expect(() => layout.getCaret(9, false)).toThrow('IndexOutOfBoundsException');
});

// Writer does not use the canvas. Its own text layout is in the dump.
test('Writer breaks lines at spaces, within the text area', ({ office }) => {
  const doc = office.newWriter();
  doc.Text.String = 'Wide words wrap '.repeat(8).trim();
  const layout = doc.layout();
  expect(layout).toHaveXPath('//SwParaPortion/SwLineLayout', { count: 2 });
  expect(layout).toHaveXPath('//SwParaPortion/SwLineLayout[2]', {
    attributes: { portion: 'wrap Wide words wrap Wide words wrap' },
  });
  expect(Number(layout.attribute('//SwParaPortion/SwLineLayout[1]', 'width'))).toBeLessThan(
    Number(layout.attribute('//body/infos/bounds', 'width')),
  );
});

test("a portion's width is that of its glyphs", ({ office }) => {
  const doc = office.newWriter();
  doc.Text.String = '0123456789';
  doc.paragraph(1).CharFontName = 'Liberation Mono';
  // Each glyph of this font is 0.6 of the font's size wide.
  expect(doc.layout()).toHaveXPath('//SwParaPortion/SwLineLayout', {
    attributes: { width: near(10 * 0.6 * twips('12pt'), 5) },
  });
});

test('Latin text in a right-to-left paragraph is a portion of its own', ({ office }) => {
  const doc = office.newWriter();
  doc.Text.String = 'שלום abc';
  doc.paragraph(1).WritingMode = css.text.WritingMode2.RL_TB;
  expect(doc.layout()).toHaveXPath('//SwMultiPortion', { attributes: { portion: 'abc' } });
  expect(doc.layout()).toHaveXPath('//txt', { text: /שלום abc/ });
});
