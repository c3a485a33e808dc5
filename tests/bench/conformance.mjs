import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { launch } from 'vitest-soffice/office';
import { allFormats, factsOf } from '#harness/documents/formats.js';
import { remoteOf } from '#harness/uno/proxy.js';
import { inFolder, root, timed } from './measure.mjs';

export async function conformance({ cases = process.env.CONFORMANCE_FOLDER ?? '../shared/conformance' }) {
  const folder = resolve(cases);
  if (!existsSync(join(folder, 'cases.json'))) return { skipped: 'give its folder with --cases' };
  const filters = JSON.stringify(Object.fromEntries(allFormats.map((it) => [it, factsOf(it).writer ?? factsOf(it).calc])));
  const script = readFileSync(join(root, 'tests/bench/bare_loop.py'), 'utf8');
  const bare = () =>
    inFolder((scratch) => {
      const office = launch({ callTimeout: 1_800_000 });
      remoteOf(office.newWriter()).request('runPython', [script, 'run', [folder, scratch, filters]], () => 'the bare loop');
      office.close();
    });
  const harness = () => execa(process.execPath, ['scripts/conformance.mjs', folder, '--maxWorkers=1', '--reporter=dot'], { cwd: root });
  // Both include their start. The order cancels out a machine that speeds up or slows down.
  const [a, b, c, d] = [await timed(harness), await timed(bare), await timed(bare), await timed(harness)];
  return { ours: (a + d) / 2, theirs: (b + c) / 2, minimum: 1.25, goal: 1.05 };
}
