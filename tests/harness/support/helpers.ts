import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';
import { documents } from './project.js';

export const isLinux = process.platform === 'linux';

export const bytesOf = (name) => readFileSync(join(documents, name));

/** The error that `work` throws. */
export function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

/** One of our zipped documents, with parts changed: by a function of their text, to new content, or to null. */
export async function patched(name, changes) {
  const zip = await JSZip.loadAsync(bytesOf(name));
  for (const [part, change] of Object.entries(changes)) {
    if (change === null) zip.remove(part);
    else
      zip.file(part, typeof change === 'function' ? change(await zip.file(part).async('string')) : change, {
        compression: 'DEFLATE',
        createFolders: false,
      });
  }
  return zip.generateAsync({ type: 'nodebuffer' });
}

/** A process that has ended counts as gone, even if nobody has collected it yet. */
export function isAlive(pid) {
  try {
    return isLinux ? !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8')) : process.kill(pid, 0);
  } catch {
    return false;
  }
}
