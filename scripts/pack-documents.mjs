// Zips each folder of testdocuments/sources into the document of the same name, adding the package's bookkeeping parts.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import JSZip from 'jszip';
import { globSync } from 'tinyglobby';

const documents = fileURLToPath(new URL('../testdocuments', import.meta.url));
const declaration = '<?xml version="1.0" encoding="UTF-8"?>\n';
const schemas = 'http://schemas.openxmlformats.org';

/** @type {Record<string, string>} */
const odfTypes = { '.odt': 'text', '.odm': 'text-master', '.ods': 'spreadsheet' };

/** @type {(extension: string, parts: string[]) => Record<string, string>} */
function odfBookkeeping(extension, parts) {
  const type = `application/vnd.oasis.opendocument.${odfTypes[extension]}`;
  const entries = [['/', type], ...parts.map((part) => [part, part.endsWith('.xml') ? 'text/xml' : ''])];
  const lines = entries.map(([path, media]) => `<m:file-entry m:full-path="${path}" m:media-type="${media}"/>`);
  const manifest = `<m:manifest xmlns:m="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0" m:version="1.3">${lines.join('')}</m:manifest>`;
  return { mimetype: type, 'META-INF/manifest.xml': declaration + manifest };
}

/** @type {(extension: string, parts: string[]) => Record<string, string>} A part's relationship id is its file's stem. */
function ooxmlBookkeeping(extension, parts) {
  const [main, family, root] =
    extension === '.docx'
      ? ['word/document.xml', 'wordprocessingml', 'document']
      : ['xl/workbook.xml', 'spreadsheetml', 'sheet'];
  /** @type {(part: string) => string} */
  const roleOf = (part) => basename(part, '.xml').replace(/^sheet\d+$/, 'worksheet');
  const types = parts.map((part) => {
    const type = `application/vnd.openxmlformats-officedocument.${family}.${part === main ? `${root}.main` : roleOf(part)}+xml`;
    return `<Override PartName="/${part}" ContentType="${type}"/>`;
  });
  /** @type {(from: string, targets: string[]) => string} */
  const relationships = (from, targets) => {
    const lines = targets.map((part) => {
      const type = `${schemas}/officeDocument/2006/relationships/${part === main ? 'officeDocument' : roleOf(part)}`;
      return `<Relationship Id="${basename(part, '.xml')}" Type="${type}" Target="${posix.relative(from, part)}"/>`;
    });
    return `${declaration}<Relationships xmlns="${schemas}/package/2006/relationships">${lines.join('')}</Relationships>`;
  };
  const relsType = '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
  return {
    '[Content_Types].xml': `${declaration}<Types xmlns="${schemas}/package/2006/content-types">${relsType}${types.join('')}</Types>`,
    '_rels/.rels': relationships('.', [main]),
    [`${dirname(main)}/_rels/${basename(main)}.rels`]: relationships(
      dirname(main),
      parts.filter((part) => part !== main),
    ),
  };
}

const stale = [];
for (const name of globSync('*', { cwd: join(documents, 'sources'), onlyDirectories: true }).map((it) =>
  basename(it),
)) {
  const folder = join(documents, 'sources', name);
  const parts = globSync('**', { cwd: folder }).sort();
  const bookkeeping = extname(name) in odfTypes ? odfBookkeeping : ooxmlBookkeeping;
  const files = {
    ...bookkeeping(extname(name), parts),
    ...Object.fromEntries(parts.map((part) => [part, readFileSync(join(folder, part))])),
  };
  const zip = new JSZip();
  for (const [part, content] of Object.entries(files))
    zip.file(part, content, { date: new Date('2020-01-01T00:00:00Z'), createFolders: false });
  const bytes = await zip.generateAsync({ type: 'nodebuffer' });
  if (!process.argv.includes('--check')) writeFileSync(join(documents, name), bytes);
  else if (!bytes.equals(readFileSync(join(documents, name)))) stale.push(name);
}

if (stale.length > 0) {
  console.error(`Out of date: ${stale.join(', ')}. Run npm run documents.`);
  process.exitCode = 1;
}
