import { describeOrigin, type Origin } from '../../xml/origin.js';

export interface Verdict {
  pass: boolean;
  message: () => string;
  actual?: unknown;
  expected?: unknown;
}

/** The one layout of all failure messages. */
export function failure(call: string, origin: Origin | undefined, rows: Record<string, string | undefined>): string {
  const phase = origin?.phase ? `, ${origin.phase}` : '';
  const version = origin?.officeVersion ? ` (LibreOffice ${origin.officeVersion})` : '';
  const all = Object.entries({ Document: origin?.document && describeOrigin(origin), ...rows });
  const table = all.flatMap(([label, value]) => (value === undefined ? [] : [`${`${label}:`.padEnd(9)} ${value}`]));
  return [`${call} failed${phase}${version}`, table.join('\n'), ...(origin?.notes?.() ?? [])].join('\n\n');
}

export const callOf = (subject: string, matcher: string, argument: string, isNot: boolean): string =>
  `expect(${subject})${isNot ? '.not' : ''}.${matcher}(${argument})`;
