import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import libreoffice from 'libreoffice-convert';
import { launch, readFile } from 'vitest-soffice/office';
import { root, sideBySide, timed } from './measure.mjs';

const paths = ['bold.docx', 'table.docx', 'review.docx', 'notice.odt', 'report.fodt'].map((name) =>
  join(root, 'testdocuments', name),
);
const check = (saved) => assert.ok(saved.xml('word/document.xml').count('//w:p') > 0);
const perDocument = (work) => async () =>
  (await timed(async () => {
    for (const path of paths) await work(path);
  })) / paths.length;

const theirConvert = (path) =>
  new Promise((resolve, reject) =>
    libreoffice.convert(readFileSync(path), 'docx', undefined, (error, bytes) =>
      error ? reject(error) : resolve(bytes),
    ),
  );

export async function convert() {
  const office = launch();
  try {
    const [ours, theirs] = await sideBySide(
      3,
      perDocument((path) => office.scoped((scope) => check(scope.open(path).save('docx')))),
      perDocument(async (path) => check(readFile(await theirConvert(path)))),
    );
    return { ours, theirs, faster: true, minimum: 20, goal: 40 };
  } finally {
    office.close();
  }
}
