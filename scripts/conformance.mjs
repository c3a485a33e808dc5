// npm run conformance -- FOLDER [vitest's arguments]
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execa } from 'execa';

const [given, ...rest] = process.argv.slice(2);
const folder = resolve(process.env.INIT_CWD ?? '.', given ?? '');
if (given === undefined || !existsSync(join(folder, 'cases.json'))) {
  console.error(
    `Usage: npm run conformance -- FOLDER\n${given ? `There is no cases.json in ${folder}.` : 'FOLDER holds cases.json and its documents.'}`,
  );
  process.exit(2);
}

const { exitCode } = await execa('vitest', ['run', '--config', 'tests/conformance/vitest.config.ts', ...rest], {
  env: { CONFORMANCE_FOLDER: folder },
  preferLocal: true,
  stdio: 'inherit',
  reject: false,
});
process.exitCode = exitCode ?? 1;
