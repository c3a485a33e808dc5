import { isAbsolute, relative, sep } from 'node:path';
import { inspect } from 'node:util';

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const truncate = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

export const indent = (text: string, by = '  '): string => text.replace(/^(?=.)/gm, by);

/** A value on one line, for a message. */
export const show = (value: unknown): string =>
  inspect(value, { breakLength: Infinity, compact: true, depth: 4, maxArrayLength: 20, maxStringLength: 300 });

/** The first `limit` lines, and how many more there are. */
export function capped(lines: readonly string[], limit: number): string[] {
  return lines.length > limit ? [...lines.slice(0, limit), `… and ${lines.length - limit} more`] : [...lines];
}

/** A path as the user would type it: relative if it is below the working folder. */
export function displayPath(path: string): string {
  const below = relative(process.cwd(), path);
  return below === '' || below.startsWith('..') || isAbsolute(below) ? path : below.split(sep).join('/');
}
