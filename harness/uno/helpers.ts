// Higher layers add members such as `paragraph(n)` to objects of certain kinds.
import type { Kind } from './connection.js';
import type { Remote } from './remote.js';

const groups: { applies: (kind: Kind) => boolean; members: Record<string, PropertyDescriptor> }[] = [];
const byKind = new WeakMap<Kind, Map<string, PropertyDescriptor>>();

/** In `members`, `this` is the object's Remote. A later group's member replaces an earlier one's. */
export function defineHelpers(applies: (kind: Kind) => boolean, members: object & ThisType<Remote>): void {
  groups.push({ applies, members: Object.getOwnPropertyDescriptors(members) });
}

export const findHelper = (kind: Kind, name: string): PropertyDescriptor | undefined => helpersOf(kind).get(name);

export const helperNames = (kind: Kind): string[] => [...helpersOf(kind).keys()];

function helpersOf(kind: Kind): Map<string, PropertyDescriptor> {
  let helpers = byKind.get(kind);
  if (!helpers) {
    helpers = new Map(groups.filter((it) => it.applies(kind)).flatMap((it) => Object.entries(it.members)));
    byKind.set(kind, helpers);
  }
  return helpers;
}
