import { expect, exportTest, near, twips } from 'vitest-soffice';

exportTest('heading style', 'report.fodt', { format: 'docx' }, (saved) => {
  expect(saved.xml('word/document.xml')).toHaveXPath('/w:document/w:body/w:p[1]/w:pPr/w:pStyle', {
    attributes: { val: 'Heading1' },
  });
});

exportTest('only the bold run is bold', 'bold.docx', (saved) => {
  const xml = saved.xml('word/document.xml');
  expect(xml).toHaveXPath('//w:r[w:rPr/w:b]', { text: 'bold' });
  expect(xml).not.toHaveXPath('//w:p[2]//w:b');
});

exportTest('page size and margins', 'report.fodt', { format: 'docx' }, (saved) => {
  expect(saved.xml()).toHaveXPath('//w:sectPr/w:pgSz', {
    attributes: { w: near(twips('21cm')), h: near(twips('29.7cm')) },
  });
  expect(saved.xml()).toHaveXPath('//w:sectPr/w:pgMar', { attributes: { left: twips('2cm') } });
});

exportTest('a spanning cell and a repeated header row', 'table.docx', (saved) => {
  expect(saved.xml()).toHaveXPath('//w:tr[1]/w:tc/w:tcPr/w:gridSpan', { attributes: { val: 2 } });
  expect(saved.xml()).toHaveXPath('//w:tr[1]/w:trPr/w:tblHeader');
  expect(saved.xml()).toHaveXPath('//w:tr[2]/w:tc', { count: 2 });
});

exportTest('run properties come in the order that the schema demands', 'bold.docx', (saved) => {
  const [xml, properties] = [saved.xml(), '//w:p[1]/w:r[4]/w:rPr'];
  expect(xml.position(properties, 'w:i')).toBeLessThan(xml.position(properties, 'w:color'));
  expect(xml.position(properties, 'w:color')).toBeLessThan(xml.position(properties, 'w:sz'));
});

exportTest('tracked changes and comments', 'review.docx', (saved) => {
  expect(saved.xml()).toHaveXPath('//w:del', { attributes: { author: 'Buyer' }, text: '14' });
  expect(saved.xml()).toHaveXPath('//w:ins', { text: '30' });
  expect(saved.xml('word/comments.xml')).toHaveXPath('//w:comment', {
    attributes: { author: 'Seller' },
    text: 'Inland only',
  });
});

exportTest('an image becomes a part with a relationship', 'report.fodt', { format: 'docx' }, (saved) => {
  const id = saved.xml().attribute('//wp:inline//a:blip', 'r:embed');
  const target = saved.xml('word/_rels/document.xml.rels').attribute(`//rels:Relationship[@Id='${id}']`, 'Target');
  expect(saved.parts).toContain(`word/${target}`);
});
