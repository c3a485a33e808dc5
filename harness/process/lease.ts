import { fromPlainError, OfficeStartError } from '../support/errors.js';
import type { LeaseReply, LeaseRequest, PoolAccess } from './pool.js';
import type { OfficeHandle } from './running-office.js';
import { dial } from './sockets.js';

/** Borrows the office of a worker's slot from the pool. */
export async function leaseOffice({ address, token }: PoolAccess, request: LeaseRequest): Promise<OfficeHandle> {
  const lines = dial(address, token);
  lines.send(JSON.stringify(request));
  const reply = await lines.nextJson<LeaseReply>();
  if (!reply || 'error' in reply) {
    lines.close();
    throw reply ? fromPlainError(reply.error) : new OfficeStartError('No office can start: vitest is shutting down.');
  }
  return {
    endpoint: reply.endpoint,
    async stop(grace = 0) {
      lines.send(JSON.stringify({ grace }));
      const how = await lines.nextJson<string>();
      lines.close();
      return how ?? 'was ended with vitest.';
    },
    release: async () => lines.close(),
  };
}
