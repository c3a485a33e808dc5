import { execa } from 'execa';
import { OfficeStartError } from '../support/errors.js';
import { cleanEnvironment } from './environment.js';
import { onPath } from './find-office.js';
import { platform } from './platform.js';

/** A Python that has pyuno. The first on `PATH` often lacks it, so the office's own and the system's come first. */
export async function findPython(wanted: string | undefined, program: string | undefined): Promise<string> {
  const candidates = wanted ? [wanted] : new Set([...platform.pythons(program), ...onPath(['python3', 'python.exe'])]);
  for (const python of candidates) {
    const options = {
      env: cleanEnvironment(),
      extendEnv: false,
      reject: false,
      timeout: 10_000,
      stdin: 'ignore',
    } as const;
    // PyPI has an unrelated package called uno.
    if (!(await execa(python, ['-c', 'import uno; uno.getComponentContext'], options)).failed) return python;
  }
  throw new OfficeStartError(
    `No Python with LibreOffice's pyuno was found (tried ${[...candidates].join(', ')}). Install it:\n\n` +
      `  ${platform.installCommand('python')}\n\nor set SOFFICE_PYTHON to one.`,
  );
}
