import { once } from 'node:events';
import { start } from 'node:repl';
import { inspect } from 'node:util';
import { runInThisContext } from 'node:vm';
import { SofficeError } from '../support/errors.js';
import { helperNames } from '../uno/helpers.js';
import { remoteOf } from '../uno/proxy.js';

/** Only these calls are made to find completions, so that Tab never changes the document. */
const harmlessCall =
  /^(get[A-Z]\w*|paragraph|run|table|cell|range|sheet|shape|frame|styles?|bookmark|section|field|footnote|endnote|chart|anchored)$/;
const chain = /([A-Za-z_]\w*(?:\.\w+|\((?:\s*(?:\d+|'[^'\\]*'|"[^"\\]*")\s*,?)*\))*)\.(\w*)$/;

export async function explore(scope: Record<string, unknown>): Promise<void> {
  console.log(`${Object.keys(scope).join(', ')} are at hand. Tab completes, and Ctrl-D ends.`);
  Object.assign(globalThis, scope);
  const server = start({
    prompt: '> ',
    useGlobal: true,
    ignoreUndefined: true,
    // A preview would run what is only half typed.
    preview: false,
    completer: (line: string) => complete(line, Object.keys(scope)),
    writer: (value: unknown) =>
      value instanceof SofficeError
        ? `${value.name}: ${value.message}`
        : inspect(value, { colors: process.stdout.isTTY }),
  });
  await once(server, 'exit');
}

export function complete(line: string, roots: string[]): [string[], string] {
  const [, object, start = /\w*$/.exec(line)![0]] = chain.exec(line) ?? [];
  const names = object === undefined ? roots : membersOf(object);
  return [names.filter((name) => name.startsWith(start)).sort(), start];
}

function membersOf(expression: string): string[] {
  const calls = [...expression.replace(/'[^']*'|"[^"]*"/g, '').matchAll(/(\w*)\(/g)];
  if (!calls.every(([, name]) => harmlessCall.test(name!))) return [];
  try {
    const value = runInThisContext(expression) as object;
    const remote = remoteOf(value);
    if (!remote)
      return [...Object.keys(value), ...Object.getOwnPropertyNames(Object.getPrototypeOf(value))].filter(
        (it) => !(it in Object.prototype),
      );
    const { properties, methods } = remote.members();
    return [...Object.keys(properties), ...Object.keys(methods), ...helperNames(remote.kind)];
  } catch {
    return [];
  }
}
