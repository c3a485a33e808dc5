import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, OfficeStartError } from '../support/errors.js';
import { describeExit } from './child.js';
import { cleanEnvironment, officeEnvironment } from './environment.js';
import { findOffice, type Installation } from './find-office.js';
import { findPython } from './find-python.js';
import { pidFile } from './folder.js';
import { platform } from './platform.js';
import { bridgeArguments, bridgeFolder, createProfile, removeHandoverSocket, removePipe } from './profile.js';
import { type Endpoint, RunningOffice } from './running-office.js';
import { completeUnoUrl, type Settings } from './settings.js';
import { createToken } from './sockets.js';

const headless = ['--headless', '--norestore', '--nologo', '--nodefault'];
/** soffice.bin exits with this to be started again, as on a new profile. */
const restartCode = 81;

/** Starts an office with a bridge, or only a bridge if the settings name an office to attach to. */
export async function startOffice(settings: Settings, profileTemplate?: string): Promise<RunningOffice> {
  const installation = settings.connect ? undefined : findOffice(settings.executable);
  const office = new RunningOffice();
  try {
    const start = new Start(office, settings, await office.awaitBridge());
    office.endpoint = await (installation ? start.launch(installation, profileTemplate) : start.attach());
    return office;
  } catch (error) {
    await office.stop();
    throw error instanceof OfficeStartError
      ? error
      : new OfficeStartError(`LibreOffice did not start: ${messageOf(error)}`);
  }
}

class Start {
  readonly #timeout: number;

  constructor(
    private readonly office: RunningOffice,
    private readonly settings: Settings,
    private readonly bridge: Record<string, unknown>,
  ) {
    this.#timeout = Math.max(settings.callTimeout, platform.startTimeout);
  }

  async attach(): Promise<Endpoint> {
    const { connect, python, executable } = this.settings;
    this.#spawnBridge(await findPython(python, programOf(executable)), { unoUrl: connect, patience: 1 });
    const outcome = await this.#outcome();
    if (typeof outcome !== 'string') return { ...outcome, pid: undefined, mode: 'attached' };
    const accept = `${connect!.slice('uno:'.length).split(';')[0]};urp;`;
    throw new OfficeStartError(
      `Cannot attach to ${connect}. Is an office running with --accept="${accept}"? The bridge ${outcome}`,
    );
  }

  async launch(installation: Installation, template: string | undefined): Promise<Endpoint> {
    const { folder } = this.office;
    mkdirSync(join(folder, 'tmp'));
    this.office.afterStop.push(() => removeHandoverSocket(folder));
    const args = [createProfile(folder, installation, this.settings.locale, template), ...headless];
    const inside = this.settings.bridge === 'outside' ? undefined : await this.#inside(installation, args);
    const endpoint = typeof inside === 'object' ? inside : await this.#fallBack(installation, args, inside);
    removeHandoverSocket(folder);
    writeFileSync(join(folder, pidFile), String(endpoint.pid));
    return { ...endpoint, executable: installation.executable };
  }

  /** The endpoint, or what went wrong. */
  async #inside(installation: Installation, args: string[]): Promise<Endpoint | string> {
    const { program, executable } = installation;
    if (program && !existsSync(join(program, platform.pythonLoader))) return 'has no Python support.';
    const all = [...args, ...bridgeArguments(this.office.folder, installation)];
    const env = { ...this.#environment(), VITEST_SOFFICE_BRIDGE: asciiJson(this.bridge) };
    const outcome = await this.#outcome(() => this.office.spawn(executable, all, env));
    return typeof outcome === 'string' ? outcome : { ...outcome, mode: 'inside' };
  }

  async #fallBack(installation: Installation, args: string[], fault: string | undefined): Promise<Endpoint> {
    const failure = (cause: string): OfficeStartError =>
      new OfficeStartError(`LibreOffice (${installation.executable}) ${cause}`);
    const lacksPython = fault?.startsWith('has no Python');
    // A program that never touched the profile would do no better with the bridge outside.
    const cameUp = lacksPython || existsSync(join(this.office.folder, 'profile', '.lock'));
    if (fault !== undefined && (this.settings.bridge === 'inside' || !cameUp)) {
      throw failure(
        lacksPython ? `${fault} Install it:\n\n  ${platform.installCommand('python')}` : `did not start: it ${fault}`,
      );
    }
    const python = await findPython(this.settings.python, installation.program).catch((error: Error) => {
      throw fault === undefined ? error : failure(`${fault}\n\n${error.message}`);
    });
    const pipe = `vitest-soffice-${createToken()}`;
    this.office.afterStop.push(() => removePipe(pipe));
    let pid: number | undefined;
    const outcome = await this.#outcome(() => {
      const all = [...args, '--nolockcheck', `--accept=pipe,name=${pipe};urp;`];
      pid = this.office.spawn(installation.executable, all, this.#environment()).pid;
      this.#spawnBridge(python, {
        unoUrl: completeUnoUrl(`pipe,name=${pipe}`),
        patience: this.#timeout / 1000,
        ownedPid: pid,
        killCommand: platform.killCommand(pid!)?.flat(),
      });
    });
    if (typeof outcome === 'string') throw failure(`did not start: it ${outcome}`);
    removePipe(pipe);
    const notice =
      fault && `The bridge runs in ${python}, which is slower, because with it inside LibreOffice ${fault}`;
    return { ...outcome, pid, mode: 'outside', notice };
  }

  #environment(): NodeJS.ProcessEnv {
    return officeEnvironment(join(this.office.folder, 'tmp'));
  }

  #spawnBridge(python: string, more: Record<string, unknown>): void {
    const env = { ...cleanEnvironment(), VITEST_SOFFICE_BRIDGE: asciiJson({ ...this.bridge, ...more }) };
    this.office.spawn(python, [fileURLToPath(new URL('outside.py', bridgeFolder))], env);
  }

  async #outcome(spawn?: () => void): Promise<Omit<Endpoint, 'mode'> | string> {
    for (let restarts = 0; ; restarts++) {
      spawn?.();
      const outcome = await this.office.outcome(this.#timeout);
      if (outcome && 'address' in outcome) return { ...outcome, folder: this.office.folder };
      const [ended] = await this.office.clear();
      if (outcome?.code === restartCode && restarts < 3) continue;
      return describeExit(outcome ?? { ...ended!, how: `gave no sign of life for ${this.#timeout} ms` });
    }
  }
}

/** JSON that reads the same in any encoding of the environment. */
const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -~]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Attaching needs no office on this machine, but if there is one, its Python is the best. */
function programOf(executable: string | undefined): string | undefined {
  try {
    return findOffice(executable).program;
  } catch {
    return undefined;
  }
}
