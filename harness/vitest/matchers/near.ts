import { UsageError } from '../../support/errors.js';
import { show } from '../../support/text.js';
import type { Untyped } from '../../uno/types.js';

/** Number() alone would read '' and ' ' as 0, and '0x10' as 16. */
export const numberIn = (text: string): number | undefined =>
  /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : undefined;

/** Matches a number, or XML's text for one, within a tolerance: `near(mm100('2cm'))`. The default of 1 allows for rounding. */
export function near(expected: number, tolerance = 1): Untyped {
  if (!Number.isFinite(expected) || !Number.isFinite(tolerance) || tolerance < 0) {
    throw new UsageError(
      `near takes a number and a tolerance of 0 or more, not ${show(expected)} and ${show(tolerance)}.`,
    );
  }
  const description = (): string => `${expected} ± ${tolerance}`;
  return {
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    asymmetricMatch(actual: unknown): boolean {
      const number = typeof actual === 'string' ? numberIn(actual) : actual;
      return typeof number === 'number' && Math.abs(number - expected) <= tolerance;
    },
    toString: () => 'near',
    toAsymmetricMatcher: description,
  };
}
