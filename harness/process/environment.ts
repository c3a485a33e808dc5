import { platform } from './platform.js';

const hostSpecific = /^(PYTHON|PYENV|CONDA|VIRTUAL_ENV|LC_|LANG|TZ$|SAL_|URE_|UNO_|OOO_|DISPLAY$|WAYLAND_|PAPER)/i;

/** The environment without what would make results depend on the host. */
export function cleanEnvironment(env = process.env, target = platform): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(env).filter(([name]) => !hostSpecific.test(name))),
    ...target.environment(env),
    TZ: 'UTC',
    PYTHONNOUSERSITE: '1',
    PYTHONDONTWRITEBYTECODE: '1',
    PYTHONUTF8: '1',
  };
}

export function officeEnvironment(temporary: string): NodeJS.ProcessEnv {
  return {
    ...cleanEnvironment(),
    TMPDIR: temporary,
    TMP: temporary,
    TEMP: temporary,
    // Turns on the key that dumps Writer's model.
    SW_DEBUG: '1',
    // Sheets that are imported side by side come out a little different each time.
    MAX_CONCURRENCY: '1',
    SAL_DISABLE_OPENCL: '1',
    SAL_DISABLE_CUPS: '1',
    SAL_DISABLE_PRINTERLIST: '1',
    SAL_DISABLE_DEFAULTPRINTER: '1',
    SAL_DISABLE_WATCHDOG: '1',
    OOO_DISABLE_RECOVERY: '1',
  };
}
