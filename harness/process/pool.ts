import { cpSync } from 'node:fs';
import type { Server } from 'node:net';
import { join } from 'node:path';
import { type PlainError, toPlainError } from '../support/errors.js';
import { createFolder, removeFolder } from './folder.js';
import type { Endpoint, RunningOffice } from './running-office.js';
import type { Settings } from './settings.js';
import { type Address, Addresses, createToken, isToken, type Lines, listen } from './sockets.js';

/** How a worker reaches the pool. */
export interface PoolAccess {
  address: Address;
  token: string;
}
export interface LeaseRequest {
  slot: string;
  settings: Settings;
}
export type LeaseReply = { endpoint: Endpoint } | { error: PlainError };

/** Keeps one office for each worker slot, so that it outlives the processes of single test files. */
export class Pool {
  readonly #folder = createFolder();
  readonly #addresses = new Addresses(this.#folder);
  readonly #token = createToken();
  readonly #slots = new Map<string, { key: string; office: Promise<RunningOffice> }>();
  /** For each set of settings, the first office's finished profile, or why no office starts. */
  readonly #profiles = new Map<string, Promise<string | undefined>>();
  readonly #failed = new Set<string>();
  #server: Server | undefined;
  #closed = false;

  constructor(private readonly tell: (notice: string) => void) {}

  async open(): Promise<PoolAccess> {
    const { server, address } = await listen(this.#addresses.for('pool'), (lines) => void this.#serve(lines));
    this.#server = server;
    return { address, token: this.#token };
  }

  /** Gives an office that did not start another chance, for the next run in watch mode. */
  forgetFailures(): void {
    for (const key of this.#failed) this.#profiles.delete(key);
    this.#failed.clear();
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#server?.close();
    await Promise.allSettled([...this.#slots.values()].map(async ({ office }) => (await office).release()));
    this.#addresses.close();
    removeFolder(this.#folder);
  }

  async #serve(lines: Lines): Promise<void> {
    const request = isToken(await lines.nextJson(), this.#token) && (await lines.nextJson<LeaseRequest>());
    if (!request || this.#closed) return lines.close();
    const reply = (message: LeaseReply | string): void => lines.send(JSON.stringify(message));
    try {
      const office = await this.#lease(request);
      reply({ endpoint: { ...office.endpoint, notice: undefined } });
      const stop = await lines.nextJson<{ grace: number }>();
      if (stop) reply(await office.stop(stop.grace));
    } catch (error) {
      reply({ error: toPlainError(error) });
    }
  }

  #lease({ slot, settings }: LeaseRequest): Promise<RunningOffice> {
    const { executable, locale, connect, bridge, python } = settings;
    const key = JSON.stringify([executable, locale, connect, bridge, python]);
    const previous = this.#slots.get(slot);
    const office = (async () => {
      const warm = await previous?.office.catch(() => undefined);
      if (warm?.running && previous?.key === key) return warm;
      await warm?.release();
      return this.#start(key, settings);
    })();
    this.#slots.set(slot, { key, office });
    return office;
  }

  async #start(key: string, settings: Settings): Promise<RunningOffice> {
    // Loading execa takes time that a run without office tests should not pay.
    const { startOffice } = await import('./start.js');
    const profile = this.#profiles.get(key);
    if (profile) return startOffice(settings, await profile);
    const first = startOffice(settings);
    const kept = first.then((office) => this.#keepProfile(office));
    this.#profiles.set(key, kept);
    kept.catch(() => this.#failed.add(key));
    return first;
  }

  #keepProfile({ endpoint }: RunningOffice): string | undefined {
    if (endpoint.notice) this.tell(endpoint.notice);
    if (endpoint.mode === 'attached') return undefined;
    const template = join(this.#folder, createToken());
    try {
      cpSync(join(endpoint.folder, 'profile', 'user'), template, { recursive: true });
      return template;
    } catch {
      // The office may hold a file locked. The others then build a profile each.
      return undefined;
    }
  }
}
