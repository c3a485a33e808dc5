import { expect, importTest } from 'vitest-soffice';

importTest('a table is a node with a start node for each cell', 'table.docx', (doc) => {
  expect(doc.model()).toHaveXPath('/SwDoc/SwNodes//SwTableNode//SwTextNode', { count: 3 });
});

importTest('a bookmark is a mark in the model', 'report.fodt', (doc) => {
  expect(doc.model()).toHaveXPath('//MarkManager/bookmarks//MarkBase', { attributes: { name: 'Plan' } });
});

importTest('direct formatting is a hint on the text node', 'bold.docx', (doc) => {
  expect(doc.model()).toHaveXPath('//SwTextAttr[.//SvxWeightItem]', { attributes: { start: 7, end: 11 } });
});
