// Baseline files follow vitest's rules for snapshots: written when new, except in CI, and rewritten with -u.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect } from 'vitest';
import { UsageError } from '../support/errors.js';
import { displayPath } from '../support/text.js';
import { type Task, updateMode } from './run-context.js';

export const baselineFolder = ({ file }: Task): string =>
  join(dirname(file.filepath), '__snapshots__', basename(file.filepath));

/** A name that is safe on any file system. The hash keeps apart names that differ only in case or punctuation. */
export function fileNameFor(name: string): string {
  const words = name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  return `${words}-${createHash('sha256').update(name.normalize('NFC')).digest('hex').slice(0, 6)}`;
}

export function writeFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Undefined if all is well; else `missing`, or what `compare` found. */
export function checkBaseline<Mismatch>(
  task: Task,
  path: string,
  content: string | Uint8Array,
  compare: (stored: Buffer) => Mismatch | undefined,
): Mismatch | 'missing' | undefined {
  // A test that is expected to fail must not record its wrong result as the right one.
  const mode = task.fails ? 'none' : updateMode();
  const record = (tally: 'added' | 'updated'): undefined => {
    writeFile(path, content);
    count(task, tally);
  };
  if (task.fails && !existsSync(path)) {
    throw new UsageError(`A test that is expected to fail needs a baseline to fail against: ${displayPath(path)}`);
  }
  if (!existsSync(path)) return mode === 'none' ? 'missing' : record('added');
  if (mode !== 'all') return compare(readFileSync(path));
  try {
    if (compare(readFileSync(path)) === undefined) return undefined;
  } catch {
    // A baseline that cannot be read is replaced like one that differs.
  }
  return record('updated');
}

export const missingBaseline =
  'There is no baseline, and none is written in CI. Run the test on your machine, and commit the file.';

/** Makes vitest's summary say that a baseline was written. */
function count(task: Task, tally: 'added' | 'updated'): void {
  const state = expect.getState().snapshotState as unknown as
    Record<string, { increment?: (id: string) => void } | undefined> | undefined;
  state?.[tally]?.increment?.(task.id);
}
