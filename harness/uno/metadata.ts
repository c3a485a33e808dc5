import { UsageError } from '../support/errors.js';
import { lazy, load } from '../support/lazy.js';
import { suggest } from '../support/suggest.js';

interface Metadata {
  /** By group. A hyper is written as a string. */
  constants: Record<string, Record<string, number | boolean | string>>;
  /** The numbers of each enum's values; the default comes first. */
  enums: Record<string, Record<string, number>>;
  /** The types of each struct's members, with inherited ones. */
  structs: Record<string, Record<string, string>>;
}

/** What `css` and `struct` know without an office. */
export const metadata = lazy(() => load('../uno/generated/metadata.json') as Metadata);

const paragraphAdjust = 'com.sun.star.style.ParagraphAdjust';

/** The name of a ParaAdjust number. */
export function alignmentName(value: number): string | number {
  return Object.entries(metadata().enums[paragraphAdjust]!).find(([, number]) => number === value)?.[0] ?? value;
}

/** The API declares these as enums, and the office keeps them as numbers. Their names may stand for the numbers. */
export function storedValue(property: unknown, value: unknown): unknown {
  if ((property !== 'ParaAdjust' && property !== 'ParaLastLineAdjust') || typeof value !== 'string') return value;
  const numbers = metadata().enums[paragraphAdjust]!;
  if (Object.hasOwn(numbers, value)) return numbers[value];
  throw new UsageError(`${paragraphAdjust} has no value '${value}'. ${suggest(value, Object.keys(numbers))}`);
}
