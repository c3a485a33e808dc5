import { css, expect, importTest, test } from 'vitest-soffice';

test('typing applies AutoCorrect, and Enter starts a paragraph', ({ office }) => {
  const doc = office.newWriter();
  doc.type('one -- two "three"\nFourr\b');
  expect(doc.bodyText).toBe('One – two “three”\nFour');
});

importTest('a command can be undone and redone', 'letter.rtf', (doc) => {
  const { BOLD, NORMAL } = css.awt.FontWeight;
  doc.dispatch('.uno:SelectAll');
  doc.dispatch('.uno:Bold');
  expect(doc.paragraph(1).run(1).CharWeight).toBe(BOLD);
  doc.undo();
  expect(doc.paragraph(1).run(1).CharWeight).toBe(NORMAL);
  doc.redo();
  expect(doc.paragraph(1).run(1).CharWeight).toBe(BOLD);
});

importTest('deleting a selected shape leaves the text', 'objects.fodt', (doc) => {
  doc.selectShape('Box');
  doc.dispatch('.uno:Delete');
  expect(doc.shapeCount).toBe(2);
  expect(doc.paragraph(2).String).toBe('Beside the box');
});

test('pasted RTF keeps its formatting', ({ office }) => {
  const doc = office.newWriter();
  doc.Text.String = 'From: ';
  doc.paste('letter.rtf', doc.Text.End);
  expect(doc.paragraph(1).String).toBe('From: Café am Markt');
  expect(doc.paragraph(2).run(2).CharFontName).toBe('Liberation Mono');
});

test('a text field in an empty document', ({ office }) => {
  const doc = office.newWriter();
  const field = doc.createInstance('com.sun.star.text.textfield.Input');
  doc.Text.insertTextContent(doc.Text.createTextCursor(), field, true);
  field.Content = 'Your name';
  expect(doc.field(1).Content).toBe('Your name');
  expect(doc.reload('odt').field(1).Content).toBe('Your name');
});

importTest('a document opened as a template is new and untitled', 'report.fodt', { asTemplate: true }, (doc) => {
  expect(doc.hasLocation()).toBe(false);
  expect(doc.paragraph(1).String).toBe('Harvest');
});
