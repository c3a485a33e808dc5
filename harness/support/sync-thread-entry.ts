import { type MessagePort, workerData } from 'node:worker_threads';
import { toPlainError } from './errors.js';
import type { ThreadReply, ThreadRequest } from './sync-thread.js';

type Exports = Record<string, (...args: unknown[]) => unknown>;

const { port, answered } = workerData as { port: MessagePort; answered: Int32Array };
const modules = new Map<string, Exports>();
let answerPending: ((reply: ThreadReply) => void) | undefined;

port.on('message', async ({ module, name, args }: ThreadRequest) => {
  const answer = (reply: ThreadReply): void => {
    if (answerPending !== answer) return;
    answerPending = undefined;
    port.postMessage(reply);
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  };
  answerPending = answer;
  try {
    if (!modules.has(module)) modules.set(module, (await import(module)) as Exports);
    answer({ value: await modules.get(module)![name]!(...args) });
  } catch (error) {
    answer({ error: toPlainError(error) });
  }
});

// If this thread died, its caller would wait for ever.
process.on('uncaughtException', (error) => answerPending?.({ error: toPlainError(error) }));
