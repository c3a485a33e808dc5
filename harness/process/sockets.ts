import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { platform } from './platform.js';

/** A socket file in a folder that only its owner can enter, or a port on the loopback interface. */
export type Address = { path: string } | { port: number };

export const createToken = (): string => randomBytes(24).toString('hex');

export function isToken(given: unknown, token: string): boolean {
  const [a, b] = [Buffer.from(String(given)), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Gives out addresses in one private folder. */
export class Addresses {
  #descriptor: number | undefined;

  constructor(
    private readonly folder: string,
    private readonly hasSocketFiles = platform.hasSocketFiles,
  ) {}

  for(name: string): Address {
    if (!this.hasSocketFiles) return { port: 0 };
    const path = join(this.folder, name);
    // A socket's path is limited to about 100 bytes. Linux has a short name for any open folder.
    if (/^[ -~]{1,100}$/.test(path)) return { path };
    if (!existsSync(`/proc/${process.pid}/fd`)) return { port: 0 };
    this.#descriptor ??= openSync(this.folder, 'r');
    return { path: `/proc/${process.pid}/fd/${this.#descriptor}/${name}` };
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}

export async function listen(
  wanted: Address,
  accept: (line: Lines) => void,
): Promise<{ server: Server; address: Address }> {
  const server = createServer((socket) => accept(new Lines(socket.unref())));
  await once(server.listen('path' in wanted ? wanted : { ...wanted, host: '127.0.0.1' }).unref(), 'listening');
  return { server, address: 'path' in wanted ? wanted : { port: (server.address() as AddressInfo).port } };
}

/** Connects, and sends the token as the first line. */
export function dial(address: Address, token: string): Lines {
  const lines = new Lines(connect('path' in address ? address : { ...address, host: '127.0.0.1' }));
  lines.send(JSON.stringify(token));
  return lines;
}

/** Lines of text over a socket. */
export class Lines {
  readonly #complete: string[] = [];
  #partial = '';
  #closed = false;
  #wake: (() => void) | undefined;

  constructor(private readonly socket: Socket) {
    socket.setNoDelay().setEncoding('utf8');
    socket.on('data', (chunk: string) => {
      const pieces = chunk.split('\n');
      pieces[0] = this.#partial + pieces[0]!;
      this.#partial = pieces.pop()!;
      this.#complete.push(...pieces);
      this.#wake?.();
    });
    // 'close' follows, and the reader learns the cause from the process.
    socket.on('error', () => undefined);
    socket.on('close', () => {
      this.#closed = true;
      this.#wake?.();
    });
  }

  send(line: string): void {
    this.socket.write(`${line}\n`);
  }

  /** Undefined once the connection has closed. */
  async next(): Promise<string | undefined> {
    while (this.#complete.length === 0 && !this.#closed) await new Promise<void>((wake) => (this.#wake = wake));
    return this.#complete.shift();
  }

  /** Undefined once the connection has closed, or if the line is not JSON. */
  async nextJson<T>(): Promise<T | undefined> {
    try {
      return JSON.parse((await this.next()) ?? '') as T;
    } catch {
      return undefined;
    }
  }

  close(): void {
    this.socket.destroy();
  }
}

/** Undefined if the promise takes longer than `ms`. */
export async function within<T>(ms: number, promise: Promise<T>): Promise<{ value: T } | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), ms)));
  try {
    return await Promise.race([promise.then((value) => ({ value })), late]);
  } finally {
    clearTimeout(timer);
  }
}
