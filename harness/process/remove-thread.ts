// Runs in the helper thread, so that a test need not wait for the disk.
import { rm } from 'node:fs/promises';
import { platform } from './platform.js';

/** What stays goes with the office's folder. */
export function startRemoving(folder: string): void {
  rm(folder, { recursive: true, force: true, maxRetries: platform.removeRetries }).catch(() => undefined);
}
