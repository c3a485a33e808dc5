import { expect, importTest, near, test, twips } from 'vitest-soffice';

importTest('the header is on each page', 'report.fodt', (doc) => {
  expect(doc.layout()).toHaveXPath('/root/page/header/txt', { count: 2, text: /Orchard report/ });
});

importTest('a page break moves the heading to the second page', 'report.fodt', (doc) => {
  expect(doc.layout()).toHaveXPath('/root/page[2]/body/txt[1]', { text: /Outlook/ });
});

importTest('columns have the widths of the grid', 'table.docx', (doc) => {
  const layout = doc.layout();
  expect(layout).toHaveXPath('//tab/row[2]/cell[1]/infos/bounds', { attributes: { width: near(4000) } });
  expect(layout).toHaveXPath('//tab/row[2]/cell[2]/infos/bounds', { attributes: { width: near(2000) } });
});

importTest('a frame has its width', 'objects.fodt', (doc) => {
  expect(doc.layout()).toHaveXPath('//txt[1]/anchored/fly/infos/bounds', { attributes: { width: near(twips('5cm')) } });
});

test('the layout follows an edit', ({ office }) => {
  const doc = office.newWriter();
  expect(doc.layout()).toHaveXPath('/root/page');
  doc.Text.String = 'line\r'.repeat(80);
  expect(doc.layout()).toHaveXPath('/root/page', { count: 2 });
});
