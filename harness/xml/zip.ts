import { inThread } from '../support/sync-thread.js';
import type * as zipThread from './zip-thread.js';

export const zip = inThread<typeof zipThread>(new URL('./zip-thread.js', import.meta.url));

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2]! < 8;
