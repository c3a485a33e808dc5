import { UsageError } from '../support/errors.js';
import { lazy } from '../support/lazy.js';
import { asCaller } from '../support/stack.js';
import { suggest } from '../support/suggest.js';
import type { Constants } from './generated/api.js';
import { metadata } from './metadata.js';

type Branch = Record<string, unknown>;

const tree = lazy(() => {
  const root: Branch = {};
  const add = (group: string, entries: [string, unknown][]): void => {
    const branch = group
      .split('.')
      .slice(3)
      .reduce((parent, name) => (parent[name] ??= {}) as Branch, root);
    Object.assign(branch, Object.fromEntries(entries));
  };
  for (const [group, values] of Object.entries(metadata().constants)) {
    add(
      group,
      Object.entries(values).map(([name, value]) => [name, typeof value === 'string' ? BigInt(value) : value]),
    );
  }
  for (const [type, values] of Object.entries(metadata().enums))
    add(
      type,
      Object.keys(values).map((name) => [name, name]),
    );
  return root;
});

/** The constants and enum values of `com.sun.star`, such as `css.awt.FontWeight.BOLD`. An unknown name throws. */
export const css = guard('css', tree) as unknown as Constants;

function guard(path: string, branch: () => Branch): Branch {
  const get = (name: string): unknown => {
    const value = branch()[name];
    return typeof value === 'object' ? guard(`${path}.${name}`, () => value as Branch) : value;
  };
  return new Proxy<Branch>(
    {},
    {
      get: (target, name) =>
        asCaller(() => {
          if (typeof name === 'symbol' || name in target) return Reflect.get(target, name);
          if (name in branch() || /^(then|toJSON|asymmetricMatch|nodeType|tagName|hasAttribute|[$@_].*)$/.test(name))
            return get(name);
          throw new UsageError(`${path} has no '${name}'. ${suggest(name, Object.keys(branch()))}`);
        }),
      has: (_, name) => name in branch(),
      set: () => false,
      ownKeys: () => Object.keys(branch()),
      getOwnPropertyDescriptor: (_, name) =>
        Object.hasOwn(branch(), name)
          ? { value: get(name as string), enumerable: true, configurable: true }
          : undefined,
    },
  );
}
