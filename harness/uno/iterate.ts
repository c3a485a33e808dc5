import { asCaller } from '../support/stack.js';
import type { Connection, Kind } from './connection.js';
import type { Remote } from './remote.js';
import type { Session } from './session.js';
import type { Untyped } from './types.js';
import { isTagged, type Item, type Plan, type Wire } from './wire.js';

interface Batch {
  items: Item[];
  /** The office's enumeration, to go on with. Containers with an index have none. */
  enumeration?: number;
  /** The container is itself an enumeration, so what is fetched is gone from it. */
  consumes?: boolean;
}

const largestBatch = 256;
const containers = ['XIndexAccess', 'XEnumerationAccess', 'XEnumeration', 'XNameAccess'];

export const isContainer = (kind: Kind): boolean => containers.some((name) => kind.is(`container.${name}`));

/** The element at a position from 0, in one round trip; undefined past the end. */
export function elementAt(container: Remote, start: number): Untyped {
  const [item] = fetch(container, { start, count: 1 })!.items;
  return item && container.decode(item.value);
}

export const countElements = (container: Remote): number => container.request('count', [], () => 'Count');

/**
 * Walks a container in growing batches. Each batch brings the properties that the loop read of earlier elements.
 * After any change, what was fetched ahead is dropped, and the walk goes on one element at a time.
 */
export function* iterate(container: Remote): Generator<Untyped, void> {
  const { connection } = container.session;
  const outer = container.lookAhead;
  const plan: Plan = outer ? (outer.plan.inner ??= { names: [] }) : planFor(container);
  // Someone else can change an attached office at any time.
  let looksAhead = connection.link.endpoint.mode !== 'attached';
  let batch: Batch = { items: [] };
  let [next, position, size, ended] = [0, 0, looksAhead ? 2 : 1, false];
  let { structureVersion, valueVersion } = connection;
  let last: Wire = null;
  if (outer?.item.inner && outer.valueVersion === valueVersion) [batch, ended] = [{ items: outer.item.inner }, true];

  const take = (request: object): boolean => {
    const count = container.kind.is('container.XEnumeration') ? 1 : size;
    const fetched = asCaller(() =>
      fetch(container, { ...request, count, resumable: true, plan: looksAhead ? plan : undefined }),
    );
    if (!fetched) return false;
    [batch, next, ended] = [{ enumeration: batch.enumeration, ...fetched }, 0, fetched.items.length < count];
    valueVersion = connection.valueVersion;
    expireSoon(connection);
    if (looksAhead) size = Math.min(size * 4, largestBatch);
    return true;
  };

  for (;;) {
    if (connection.structureVersion !== structureVersion) {
      structureVersion = connection.structureVersion;
      const wasAhead = looksAhead && (next < batch.items.length || ended) && !batch.consumes;
      [looksAhead, size] = [false, 1];
      // An enumeration cannot step back, so a new one seeks our place. That of a paragraph's runs is a snapshot anyway.
      const orFrom = batch.items.slice(next).map((it) => it.value);
      if (wasAhead && !container.kind.is('text.Paragraph')) take({ start: position, after: last, orFrom });
    }
    if (next === batch.items.length && !ended) take({ start: position, enumeration: batch.enumeration });
    const item = batch.items[next++];
    if (!item) return;
    position++;
    last = item.value;
    if (looksAhead && isTagged(last) && 'o' in last) {
      container.session.remote(last, container.owner).lookAhead = { plan, item, valueVersion };
    }
    yield container.decode(last);
  }
}

const plans = new WeakMap<Session, Map<Kind, Plan>>();

/** Many short loops, such as one for each cell of a table, learn together what to fetch. */
function planFor({ session, kind }: Remote): Plan {
  const byKind = plans.get(session) ?? new Map<Kind, Plan>();
  plans.set(session, byKind.set(kind, byKind.get(kind) ?? { names: [] }));
  return byKind.get(kind)!;
}

const fetch = (container: Remote, request: object): Batch | null =>
  container.request('fetch', [request], () => 'next element');

const expiring = new WeakSet<Connection>();

/** Values fetched ahead never outlive an `await`, where time passes. */
function expireSoon(connection: Connection): void {
  if (expiring.has(connection)) return;
  expiring.add(connection);
  void Promise.resolve().then(() => {
    expiring.delete(connection);
    connection.valueVersion++;
  });
}
