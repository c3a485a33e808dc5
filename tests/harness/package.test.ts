// Installs the package for real, so this needs the npm registry.
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest-soffice';
import { outsideEnv, root, temporaryFolder, writeFiles } from './support/project.js';

const run = (cwd, file, ...args) =>
  execa(file, args, { cwd, all: true, extendEnv: false, env: outsideEnv(), preferLocal: file !== 'npm' });
const installed = (name) =>
  `${name}@${JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version}`;

/** A repository with the sources as they are now, committed or not. */
async function repository() {
  const folder = temporaryFolder('repository');
  for (const part of [
    'harness',
    'bridge',
    'scripts',
    'docs',
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    '.gitignore',
  ]) {
    cpSync(join(root, part), join(folder, part), { recursive: true });
  }
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  await run(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Sources',
  );
  return `git+${pathToFileURL(folder)}`;
}

async function tarball() {
  const folder = temporaryFolder('packed');
  return join(folder, (await run(root, 'npm', 'pack', '--pack-destination', folder)).stdout.split('\n').at(-1));
}

test.for([
  ['npm pack', tarball, { type: 'module' }],
  ['a git URL', repository, {}],
])(
  'from %s it works in an empty project, with and without a config, with its types',
  { timeout: 600_000 },
  async ([, source, manifest]) => {
    const folder = temporaryFolder();
    writeFiles(folder, { 'package.json': JSON.stringify({ private: true, ...manifest }) });
    await run(
      folder,
      'npm',
      'install',
      '--save-dev',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      await source(),
      ...['vitest', 'typescript'].map(installed),
    );
    expect(existsSync(join(folder, 'node_modules/vitest-soffice/scripts'))).toBe(false);

    const config = JSON.parse((await run(folder, 'vitest-soffice', 'init', '--json')).stdout).created[0];
    const vitest = async () => (await run(folder, 'vitest', 'run', '--testTimeout=30000')).all;
    expect(await vitest()).toContain('2 passed');
    const tsc = [
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--module',
      'preserve',
      '--target',
      'es2022',
      'tests/hello-office.test.ts',
    ];
    expect((await run(folder, 'tsc', ...tsc, config)).all).toBe('');
    rmSync(join(folder, config));
    expect(await vitest()).toContain('2 passed');
    writeFiles(folder, {
      'wrong.ts':
        "import { importTest } from 'vitest-soffice'; importTest('a', 'a.odt', (doc) => doc.paragraph(1).CharWieght);",
    });
    await expect(run(folder, 'tsc', ...tsc, 'wrong.ts')).rejects.toThrow("Did you mean 'CharWeight'");
  },
);

test('our zipped documents are those of their sources', async () => {
  expect((await run(root, process.execPath, 'scripts/pack-documents.mjs', '--check')).exitCode).toBe(0);
});
