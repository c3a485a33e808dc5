import { show, truncate } from '../support/text.js';
import type { Remote } from './remote.js';

const telling = ['Name', 'AbsoluteName', 'TextPortionType', 'ShapeType', 'String', 'Formula', 'ParaStyleName', 'Count'];

/** With its number, so that no other object of the test reads the same. */
export const describe = (remote: Remote): string => `${remote.kind.name} #${remote.number} ${show(summarize(remote))}`;

/** The few properties by which a person recognises an object. */
export function summarize(remote: Remote): Record<string, unknown> {
  if (!remote.session.isOpen) return { released: true };
  if (remote.kind.is('frame.XModel') && remote.owner) return { document: remote.owner.origin.document };
  const values = Object.entries(remote.read(telling));
  return Object.fromEntries(
    values.map(([name, value]) => [name, typeof value === 'string' ? truncate(value, 80) : value]),
  );
}
