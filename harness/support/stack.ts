import { fileURLToPath } from 'node:url';

const ownUrl = new URL('..', import.meta.url).href;
const ownPath = fileURLToPath(ownUrl);

/** Runs `work`; an error from it has a stack that starts at the caller's line, not inside this package. */
export function asCaller<T>(work: () => T): T {
  const limit = Error.stackTraceLimit;
  // Our own frames would otherwise use up V8's default of ten.
  Error.stackTraceLimit = Math.max(limit, 60);
  try {
    return work();
  } catch (error) {
    throw withoutOwnFrames(error);
  } finally {
    Error.stackTraceLimit = limit;
  }
}

export function withoutOwnFrames<E>(error: E): E {
  if (error instanceof Error) error.stack = error.stack?.split('\n').filter(isForeign).join('\n');
  return error;
}

/** Gives an error the frames of `site`, for failures in work that a test declared but did not call. */
export function locateAt<E>(error: E, site: Error): E {
  if (error instanceof Error) {
    const frames = (site.stack ?? '').split('\n').filter((line) => isFrame(line) && isForeign(line));
    error.stack = [`${error.name}: ${error.message}`, ...frames].join('\n');
  }
  return error;
}

const isFrame = (line: string): boolean => /^\s+at /.test(line);
const isForeign = (line: string): boolean => !isFrame(line) || !(line.includes(ownUrl) || line.includes(ownPath));
