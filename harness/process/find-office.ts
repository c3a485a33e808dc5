import { spawnSync } from 'node:child_process';
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { OfficeStartError } from '../support/errors.js';
import { type Platform, platform, type Run } from './platform.js';

export interface Installation {
  /** The program to start. */
  executable: string;
  /** LibreOffice's `program` folder; unknown behind a wrapper script. */
  program?: string;
}

/** The machine as discovery sees it. */
export interface Host {
  platform: Platform;
  env: NodeJS.ProcessEnv;
  /** The real path of a file; undefined if there is none. */
  file(path: string): string | undefined;
  list(folder: string): string[];
  run: Run;
}

const attempt = <T>(work: () => T): T | undefined => {
  try {
    return work();
  } catch {
    return undefined;
  }
};

export const thisHost: Host = {
  platform,
  env: process.env,
  file: (path) => attempt(() => (statSync(path).isFile() ? realpathSync(path) : undefined)),
  list: (folder) => attempt(() => readdirSync(folder)) ?? [],
  run: (file, args) => spawnSync(file, args, { encoding: 'utf8', windowsHide: true }).stdout ?? '',
};

export function findOffice(wanted: string | undefined, host = thisHost): Installation {
  const launcher = wanted === undefined ? search(host) : named(wanted, host);
  if (launcher === undefined) {
    const cause =
      wanted === undefined ? 'on PATH or in the usual places' : `at ${wanted} (set by 'executable' or SOFFICE_PATH)`;
    throw new OfficeStartError(
      `LibreOffice was not found ${cause}. Install it:\n\n  ${host.platform.installCommand()}\n\nor set SOFFICE_PATH to its soffice program.`,
    );
  }
  const { path, binary, launchers } = host.platform;
  const program = path.dirname(launcher);
  const isOwnLauncher = [...launchers, binary].includes(path.basename(launcher).toLowerCase());
  const executable = isOwnLauncher ? host.file(path.join(program, binary)) : undefined;
  const hasIni = host.file(path.join(program, host.platform.iniFile('fundamental'))) !== undefined;
  return executable && hasIni ? { executable, program } : { executable: launcher };
}

/** The files of these names in the folders of `PATH`. */
export function onPath(names: string[], host = thisHost): string[] {
  const { path } = host.platform;
  const folders = (host.env.PATH ?? host.env.Path ?? '').split(path.delimiter).filter(Boolean);
  const candidates = folders.flatMap((folder) => names.map((name) => path.join(folder.replaceAll('"', ''), name)));
  return candidates.filter((candidate) => host.file(candidate));
}

function named(wanted: string, host: Host): string | undefined {
  const { path } = host.platform;
  const folders = ['', 'program', 'Contents/MacOS'].map((below) => path.join(wanted, below));
  const command = path.basename(wanted) === wanted ? onPath([wanted], host)[0] : undefined;
  return host.file(command ?? wanted) ?? launcherIn(folders, host);
}

function search(host: Host): string | undefined {
  const [first] = onPath(host.platform.launchers, host);
  if (first !== undefined) return host.file(first);
  return launcherIn(
    host.platform.usualFolders(host.env, host.run).flatMap((it) => expand(it, host)),
    host,
  );
}

function launcherIn(folders: string[], host: Host): string | undefined {
  const { path, launchers } = host.platform;
  return folders.flatMap((folder) => launchers.map((name) => host.file(path.join(folder, name)))).find(Boolean);
}

/** The folders that a pattern with one `*` stands for, the newest version first. */
function expand(pattern: string, host: Host): string[] {
  const [start, end] = pattern.split('*') as [string, string?];
  if (end === undefined) return [pattern];
  const { dirname, basename, join } = host.platform.path;
  return host
    .list(dirname(start))
    .filter((name) => name.startsWith(basename(start)))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .map((name) => join(dirname(start), name, end));
}
