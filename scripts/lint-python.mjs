// Lints and format-checks all Python with ruff. Its WebAssembly build comes from npm, so no Python tools are needed.
import { readFileSync, writeFileSync } from 'node:fs';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';
import { globSync } from 'tinyglobby';

const ruff = new Workspace(
  { 'line-length': 120, 'target-version': 'py38', lint: { select: ['E', 'F', 'W', 'B', 'C4', 'RET', 'SIM'] } },
  PositionEncoding.Utf16,
);

const files = globSync('**/*.py', { ignore: ['node_modules', 'dist'] });
const problems = files.flatMap((file) => {
  const source = readFileSync(file, 'utf8');
  const formatted = ruff.format(source);
  /** @type {import('@astral-sh/ruff-wasm-nodejs').Diagnostic[]} */
  const diagnostics = ruff.check(formatted);
  const found = diagnostics.map((it) => `${file}:${it.start_location.row}: ${it.code} ${it.message}`);
  if (formatted === source) return found;
  if (!process.argv.includes('--write')) return [...found, `${file}: not formatted; run npm run format`];
  writeFileSync(file, formatted);
  return found;
});

console.log(problems.join('\n') || `ruff: ${files.length} files are clean`);
process.exitCode = problems.length > 0 ? 1 : 0;
