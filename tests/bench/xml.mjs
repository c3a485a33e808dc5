import assert from 'node:assert/strict';
import { parseXml } from 'vitest-soffice/office';
import { sideBySide, timed } from './measure.mjs';

function parseAndQuery(count) {
  const paragraphs = Array.from(
    { length: count },
    (_, i) => `<w:p><w:pPr><w:jc w:val="left"/></w:pPr><w:r><w:t>Number ${i}</w:t></w:r></w:p>`,
  );
  const bytes = Buffer.from(`<w:document xmlns:w="urn:w"><w:body>${paragraphs.join('')}</w:body></w:document>`);
  return () =>
    timed(() => {
      const parsed = parseXml(bytes);
      assert.equal(parsed.count('//w:p[w:pPr/w:jc/@w:val="left"]/w:r'), count);
      assert.equal(parsed.text('/w:document/w:body/w:p[last()]'), `Number ${count - 1}`);
    });
}

export async function xml() {
  const [ours, theirs] = await sideBySide(7, parseAndQuery(50_000), parseAndQuery(5000));
  return { ours, theirs, minimum: 15, goal: 10 };
}
