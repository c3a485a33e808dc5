// All that differs between Linux, Windows and macOS. Each is plain data and pure functions, so any host can test it.
import { posix, win32 } from 'node:path';
import { pathToFileURL } from 'node:url';

type Env = NodeJS.ProcessEnv;
/** Runs a program and gives its output, or nothing if it fails. */
export type Run = (file: string, args: string[]) => string;

export interface Platform {
  path: typeof posix;
  /** The launcher's names, the preferred one first. */
  launchers: string[];
  /** Folders that may hold a launcher, beyond `PATH`. A `*` stands for any end of a folder's name. */
  usualFolders(env: Env, run: Run): string[];
  /** The program to start, given its folder's launcher. */
  binary: string;
  /** Pythons that may have pyuno, given the office's program folder. */
  pythons(program: string | undefined): string[];
  /** The `fundamental` and `version` files, relative to the program folder. */
  iniFile(name: string): string;
  pythonLoader: string;
  /** The variables that give the office a fixed locale, and the Python that it was built for. */
  environment(env: Env): Env;
  /** CPython has no socket files on Windows. There the bridge listens on a loopback port, guarded by its token. */
  hasSocketFiles: boolean;
  /** The command that ends a process with its children; undefined where a signal to its group does that. */
  killCommand(pid: number): [string, string[]] | undefined;
  /** How often to try again to remove files, which an ended process may lock for a moment. */
  removeRetries: number;
  /** The least time that a start may take, in ms. */
  startTimeout: number;
  fileUrl(path: string): string;
  installCommand(component?: Component): string;
  installFontCommand(font: string): string;
}

export type Component = 'writer' | 'calc' | 'draw' | 'math' | 'python';

/** The fonts that most documents need, or that stand in for Microsoft's, with their Debian packages. */
export const fontPackages: Record<string, string> = {
  'Liberation Serif': 'fonts-liberation',
  Carlito: 'fonts-crosextra-carlito',
  Caladea: 'fonts-crosextra-caladea',
  'DejaVu Sans': 'fonts-dejavu-core',
};

const debianPackage = (component: Component): string =>
  component === 'python' ? 'python3-uno' : `libreoffice-${component}`;

const linux: Platform = {
  path: posix,
  launchers: ['soffice', 'libreoffice'],
  usualFolders: () => [
    '/usr/lib/libreoffice/program',
    '/usr/lib64/libreoffice/program',
    '/usr/local/lib/libreoffice/program',
    '/opt/libreoffice*/program',
  ],
  // The launcher only adds a splash screen and a search for Java, and hides the signal of a crash.
  binary: 'soffice.bin',
  pythons: (program) => [...(program ? [posix.join(program, 'python')] : []), '/usr/bin/python3'],
  iniFile: (name) => `${name}rc`,
  pythonLoader: 'pythonloader.py',
  // The embedded Python takes its library from the first python3 on PATH, and aborts soffice if that is another.
  environment: (env) => ({
    PATH: `/usr/bin:/bin:${env.PATH ?? ''}`,
    LANG: 'C.UTF-8',
    LC_ALL: 'C.UTF-8',
    DCONF_PROFILE: '/dev/null',
  }),
  hasSocketFiles: true,
  killCommand: () => undefined,
  removeRetries: 2,
  startTimeout: 15_000,
  fileUrl: (path) => pathToFileURL(path, { windows: false }).href,
  installCommand: (component) => {
    const all = [
      ...(['writer', 'calc', 'draw', 'math', 'python'] as const).map(debianPackage),
      ...Object.values(fontPackages),
    ];
    return `sudo apt-get install ${component ? debianPackage(component) : all.join(' ')}`;
  },
  installFontCommand: (font) => `sudo apt-get install ${fontPackages[font]}`,
};

const macos: Platform = {
  ...linux,
  launchers: ['soffice'],
  usualFolders: (env) => ['', env.HOME ?? ''].map((home) => `${home}/Applications/LibreOffice.app/Contents/MacOS`),
  binary: 'soffice',
  pythons: (program) => (program ? [posix.join(program, '../Resources/python')] : []),
  iniFile: (name) => `../Resources/${name}rc`,
  pythonLoader: '../Resources/pythonloader.py',
  environment: (env) => ({ PATH: `/usr/bin:/bin:${env.PATH ?? ''}`, LANG: 'en_US.UTF-8', LC_ALL: 'en_US.UTF-8' }),
  startTimeout: 60_000,
  installCommand: () => 'brew install --cask libreoffice',
  installFontCommand: () => 'brew reinstall --cask libreoffice',
};

const windows: Platform = {
  path: win32,
  // soffice.exe has no console, so its error output would be lost.
  launchers: ['soffice.com', 'soffice.exe'],
  usualFolders: (env, run) => {
    const registered = run('reg', ['query', 'HKLM\\SOFTWARE\\LibreOffice\\UNO\\InstallPath', '/ve']);
    const roots = [env.ProgramFiles, env['ProgramFiles(x86)']].filter((root) => root !== undefined);
    const folders = roots.map((root) => win32.join(root, 'LibreOffice', 'program'));
    return [...(/REG_SZ\s+(.*\S)/.exec(registered)?.slice(1) ?? []), ...folders];
  },
  binary: 'soffice.com',
  pythons: (program) => (program ? [win32.join(program, 'python.exe')] : []),
  iniFile: (name) => `${name}.ini`,
  pythonLoader: 'pythonloader.py',
  environment: () => ({}),
  hasSocketFiles: false,
  killCommand: (pid) => ['taskkill', ['/pid', String(pid), '/T', '/F']],
  removeRetries: 10,
  startTimeout: 90_000,
  fileUrl: (path) => pathToFileURL(path, { windows: true }).href,
  installCommand: () => 'choco install libreoffice-fresh',
  // LibreOffice's installer brings these fonts.
  installFontCommand: () => 'choco install libreoffice-fresh --force',
};

export const platforms = { linux, macos, windows };

export const platform: Platform =
  process.platform === 'win32' ? windows : process.platform === 'darwin' ? macos : linux;
