import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { cleanEnvironment } from '#harness/process/environment.js';
import { findOffice } from '#harness/process/find-office.js';
import { createProject, inFolder, pluginConfig, root, sideBySide, timed } from './measure.mjs';

export const coldStart = () =>
  inFolder(async (folder) => {
    const document = join(root, 'testdocuments/bold.docx');
    const files = {
      'bold.docx': readFileSync(document),
      'a.test.ts': `import { expect, exportTest } from 'vitest-soffice';
        for (const name of ['wanted', 'other']) exportTest(name, 'bold.docx', (saved) => expect(saved.xml()).toHaveXPath('//w:b'));`,
    };
    const withPlugin = createProject(folder, 'plugin', { ...files, 'vitest.config.ts': pluginConfig });
    const withNone = createProject(folder, 'plain', files);
    const empty = createProject(folder, 'empty', {
      'a.test.ts': "import { test } from 'vitest'; test('wanted', () => {});",
    });
    const { program, executable } = findOffice(process.env.SOFFICE_PATH);
    const soffice = program && process.platform === 'linux' ? join(program, 'soffice') : executable;
    const args = [
      `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`,
      '--headless',
      '--convert-to',
      'docx',
      '--outdir',
      join(folder, 'out'),
      document,
    ];
    const works = [withPlugin, withNone, empty].map((vitest) => () => vitest('-t', 'wanted'));
    const [plugin, none, vitest, conversion] = await sideBySide(
      9,
      ...[...works, () => execa(soffice, args, { env: cleanEnvironment(), extendEnv: false })].map(
        (work) => () => timed(work),
      ),
    );
    const limits = { theirs: vitest + conversion, minimum: 1.1, goal: 0.8 };
    return [
      { what: 'cold-start, with the plugin', ours: plugin, ...limits },
      { what: 'cold-start, with no config', ours: none, ...limits },
    ];
  });
