import type satisfies from 'semver/functions/satisfies.js';
import type validRange from 'semver/ranges/valid.js';
import { UsageError } from './errors.js';
import { load } from './lazy.js';
import { show } from './text.js';

export function checkVersionRange(range: string): void {
  if (typeof range === 'string' && range.trim() !== '' && (load('semver/ranges/valid.js') as typeof validRange)(range))
    return;
  throw new UsageError(`${show(range)} is not a version range like '7.4', '<24.2' or '>=7.5 <25'.`);
}

/** Ranges are npm's. LibreOffice's fourth number, the release candidate, plays no part. */
export function versionMatches(version: string, range: string): boolean {
  checkVersionRange(range);
  return (load('semver/functions/satisfies.js') as typeof satisfies)(version.split('.').slice(0, 3).join('.'), range);
}
