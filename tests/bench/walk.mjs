import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { launch } from 'vitest-soffice/office';
import { Child } from '#harness/process/child.js';
import { cleanEnvironment } from '#harness/process/environment.js';
import { findOffice } from '#harness/process/find-office.js';
import { findPython } from '#harness/process/find-python.js';
import { createProfile, removeHandoverSocket, removePipe } from '#harness/process/profile.js';
import { inFolder, root, sideBySide, timed } from './measure.mjs';

export const walk = () =>
  inFolder(async (folder) => {
    const path = join(folder, 'walk.fodt');
    const paragraphs = Array.from(
      { length: 500 },
      (_, i) => `<text:p>Number ${i} has <text:span text:style-name="Strong">three</text:span> runs.</text:p>`,
    );
    writeFileSync(
      path,
      readFileSync(join(root, 'testdocuments/report.fodt'), 'utf8').replace(
        /(?<=<office:text>)[^]*(?=<\/office:text>)/,
        paragraphs.join(''),
      ),
    );

    const [installation, pipe, env] = [
      findOffice(process.env.SOFFICE_PATH),
      `bench-${process.pid}`,
      cleanEnvironment(),
    ];
    const args = [
      createProfile(folder, installation, 'en-US'),
      '--headless',
      '--norestore',
      `--accept=pipe,name=${pipe};urp;`,
    ];
    const plain = new Child(installation.executable, args, { cwd: folder, env });
    const python = await findPython(undefined, installation.program);
    const office = launch();
    try {
      await setTimeout(3000);
      const totals = new Set();
      const ourWalk = async () => {
        const doc = office.open(path);
        let total = 0;
        const time = await timed(() => {
          for (const paragraph of doc.Text) {
            total += paragraph.String.length + paragraph.ParaStyleName.length;
            for (const run of paragraph) total += run.CharWeight;
          }
        });
        totals.add(total);
        doc.close(true);
        return time;
      };
      const theirWalk = async () => {
        const url = `uno:pipe,name=${pipe};urp;StarOffice.ComponentContext`;
        const { stdout } = await execa(python, [join(root, 'tests/bench/walk.py'), url, pathToFileURL(path).href], {
          env,
          extendEnv: false,
        });
        const [time, total] = JSON.parse(stdout);
        totals.add(total);
        return time;
      };
      const [ours, theirs] = await sideBySide(5, ourWalk, theirWalk);
      assert.equal(totals.size, 1, 'Both walks must read the same.');
      return { ours, theirs, faster: true, minimum: 6, goal: 20 };
    } finally {
      office.close();
      await plain.kill();
      removeHandoverSocket(folder);
      removePipe(pipe);
    }
  });
