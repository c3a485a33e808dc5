import { isDeepStrictEqual } from 'node:util';
import { messageOf, UsageError } from '../../support/errors.js';
import { unknownName } from '../../support/suggest.js';
import { show } from '../../support/text.js';
import { versionMatches } from '../../support/versions.js';
import { requireRemote } from '../../uno/proxy.js';
import type { Untyped } from '../../uno/types.js';
import { UnoError } from '../../uno/uno-error.js';
import { otherValues } from './other-values.js';

export interface PropertyOverride {
  /** The value to change to, where none can be derived from the type, as for a style's name. */
  value?: unknown;
  /** Leaves the property out, for this reason. */
  skip?: string;
  /** Expects the property to fail, for this reason. */
  fails?: string;
  /** The LibreOffice versions that the override is for. Default: all. */
  versions?: string;
}

export interface PropertyReport {
  checked: string[];
  /** Objects and sequences, for which no other valid value is known. */
  unchecked: string[];
  faults: string[];
}

const readOnly = 16;

/** Changes each writable property to another valid value, reads it back, and restores it. */
export function checkProperties(create: () => Untyped, given: Record<string, PropertyOverride>): PropertyReport {
  let object = create();
  const { version } = requireRemote(object, 'The property test').session;
  const overrides = Object.fromEntries(
    Object.entries(given).filter(([, it]) => !it.versions || versionMatches(version, it.versions)),
  );
  const listed: { Name: string; Type: string; Attributes: number }[] = object.getPropertySetInfo().getProperties();
  const writable = listed.filter((it) => !(it.Attributes & readOnly)).sort((a, b) => (a.Name < b.Name ? -1 : 1));
  const names = writable.map((it) => it.Name);
  for (const name of Object.keys(overrides))
    if (!names.includes(name)) throw unknownName('writable property', name, names, 'The object');

  const report: PropertyReport = { checked: [], unchecked: [], faults: [] };
  for (const { Name: name, Type: type } of writable) {
    const override = overrides[name] ?? {};
    let fault = override.skip === undefined ? faultOf(object, name, type, override) : null;
    // An earlier property may have left a trace that this one stumbles over.
    if (fault) fault = faultOf(create(), name, type, override);
    report[fault === null ? 'unchecked' : 'checked'].push(name);
    if (fault && override.fails === undefined) report.faults.push(`${name}: ${fault}`);
    if (!fault && override.fails !== undefined)
      report.faults.push(`${name}: is expected to fail (${override.fails}), and does not`);
    // What went wrong may have left its mark.
    if (fault) object = create();
  }
  return report;
}

/** Undefined if all is well; null if there is no value to try. */
function faultOf(object: Untyped, name: string, type: string, override: PropertyOverride): string | undefined | null {
  const read = (): unknown => object.getPropertyValue(name);
  const original = attempt(read);
  if (original instanceof Error) return `cannot be read: ${brief(original)}`;
  const candidates = ('value' in override ? [override.value] : otherValues(type, original)).filter(
    (it) => !isDeepStrictEqual(it, original),
  );
  if (candidates.length === 0) return 'value' in override ? 'already has the value to change to' : null;

  const outcomes: string[] = [];
  const accepted = candidates.some((value) => {
    const result = attempt(() => (object.setPropertyValue(name, value), read()));
    outcomes.push(
      `${show(value)} ${result instanceof Error ? `is refused: ${brief(result)}` : `reads back as ${show(result)}`}`,
    );
    return isClose(result, value) && !isDeepStrictEqual(result, original);
  });
  if (!accepted) return `keeps no other value than ${show(original)}; ${outcomes[0]}`;

  // Void is rarely a value that can be set.
  const toDefault = original === undefined && 'setPropertyToDefault' in object;
  const restored = attempt(
    () => (toDefault ? object.setPropertyToDefault(name) : object.setPropertyValue(name, original), read()),
  );
  if (isClose(restored, original)) return undefined;
  return `cannot be restored to ${show(original)}: ${restored instanceof Error ? brief(restored) : `it reads ${show(restored)}`}`;
}

function attempt(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnoError || error instanceof UsageError) return error;
    throw error;
  }
}

const brief = (error: Error): string => (error instanceof UnoError ? error.type.replace(/.*\./, '') : messageOf(error));

/** Lengths are kept in twips, so a large number may come back one or two off. */
function isClose(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number')
    return Math.abs(a - b) <= (Math.abs(b) > 200 && Math.abs(b) < 200_000 ? 2 : 0);
  if (a?.constructor !== Object || b?.constructor !== Object) return isDeepStrictEqual(a, b);
  return Object.entries(b).every(([name, member]) => isClose(Reflect.get(a, name), member));
}
