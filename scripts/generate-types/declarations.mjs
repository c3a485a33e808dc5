import { ownProperties } from './members.mjs';
import { inputType, resultType, shortName } from './type-names.mjs';

/**
 * @typedef {import('./descriptions.mjs').Api} Api
 * @typedef {import('./descriptions.mjs').Description} Description
 * @typedef {{ text: string, type?: string }} Member A declaration, and a property's type.
 */

const preamble = `
/** A sequence of PropertyValue or NamedValue, or a plain object in its place. */
type Pairs = ReadonlyArray<Partial<Uno.beans.PropertyValue>> | { readonly [name: string]: unknown };
type Bytes = Uint8Array | ReadonlyArray<number>;
/** A UNO object, a TypeScript object that implements the interface, or the null reference. */
type Ref<T> = Uno.uno.XInterface | Partial<Omit<T, 'uno'>> | null;
`;

const iterable = { text: '[Symbol.iterator](): Iterator<any>;' };
/** @type {Record<string, Record<string, Member>>} What proxies add to UNO. */
const additions = {
  'com.sun.star.uno.XInterface': { uno: { text: 'readonly uno: string;' } },
  'com.sun.star.container.XIndexAccess': { iterable },
  'com.sun.star.container.XNameAccess': { iterable },
  'com.sun.star.container.XEnumerationAccess': { iterable },
  'com.sun.star.container.XEnumeration': { iterable },
};

/** @type {(api: Api, notice: string) => string} */
export function printDeclarations(api, notice) {
  const sorted = [...api.types].sort(([a], [b]) => (a < b ? -1 : 1));
  const printer = new Printer(api);
  /** @type {Map<string, string[]>} */
  const modules = new Map();
  for (const [name, description] of sorted.filter(([, it]) => it.kind !== 'CONSTANTS')) {
    const module = shortName(name).replace(/\.\w+$/, '');
    modules.set(module, [...(modules.get(module) ?? []), printer.declaration(name, description)]);
  }
  /** @type {(kind: string) => [string, string][]} */
  const namesOf = (kind) =>
    sorted
      .filter(([name, it]) => it.kind === kind && !it.typeParameters && !name.includes('.real.'))
      .map(([name]) => [name, name]);
  /** @type {(title: string, entries: [string, string][]) => string} */
  const map = (title, entries) =>
    `export interface ${title} {\n${entries.map(([key, name]) => `'${key}': Uno.${shortName(name)};`).join('\n')}\n}`;
  const created = [...api.creatable].sort();
  return [
    `// ${notice}`,
    // The test run checks this file once; users need not pay for that in each of their runs.
    '// @ts-nocheck',
    preamble,
    ...[...modules].map(([module, lines]) => `export namespace Uno.${module} {\n${lines.join('\n')}\n}`),
    map('Services', namesOf('SERVICE')),
    map('CreatedByDocuments', created),
    map('Singletons', namesOf('SINGLETON')),
    map('Interfaces', namesOf('INTERFACE')),
    map('Structs', namesOf('STRUCT')),
    `export interface Constants ${printConstants(sorted)}`,
    'export {};\n',
  ].join('\n');
}

class Printer {
  /** @type {Map<string, Map<string, Member>>} */
  #members = new Map();

  /** @param {Api} api */
  constructor(api) {
    this.api = api;
  }

  /** @type {(name: string, description: Description) => string} */
  declaration(name, description) {
    const own = name.replace(/.*\./, '');
    if (description.kind === 'ENUM')
      return `type ${own} = ${Object.keys(description.values)
        .map((it) => `'${it}'`)
        .join(' | ')};`;
    const parameters = description.typeParameters ? `<${description.typeParameters.join(', ')}>` : '';
    const bases = this.#bases(name).map((it) => `Uno.${shortName(it)}`);
    const body = [...this.#declared(name).values()].map((it) => `\n  ${it.text}`).join('');
    return `interface ${own}${parameters}${bases.length > 0 ? ` extends ${bases.join(', ')}` : ''} {${body}${body && '\n'}}`;
  }

  /** @type {(name: string) => string[]} */
  #bases(name) {
    const description = this.api.types.get(name);
    const bases = [...new Set(description?.bases)].filter((it) => this.api.types.has(it));
    return description?.kind === 'SERVICE' && bases.length === 0 ? ['com.sun.star.uno.XInterface'] : bases;
  }

  /** @type {(name: string) => Map<string, Member>} All members, with inherited ones. */
  #all(name) {
    const known = this.#members.get(name);
    if (known) return known;
    const all = new Map([...this.#bases(name).flatMap((base) => [...this.#all(base)]), ...this.#declared(name)]);
    this.#members.set(name, all);
    return all;
  }

  /** @type {(name: string) => Map<string, Member>} The own members, and those that the bases disagree on. */
  #declared(name) {
    const own = this.#own(name);
    /** @type {Map<string, Member[]>} */
    const versions = new Map();
    for (const [key, member] of [...own, ...this.#bases(name).flatMap((base) => [...this.#all(base)])]) {
      versions.set(key, [...(versions.get(key) ?? []), member]);
    }
    for (const [key, [first, ...others]] of versions) {
      if (!first || others.every((it) => it.text === first.text)) continue;
      const type = first.type && others.every((it) => it.type === first.type) ? first.type : 'any';
      own.set(key, { text: `${quote(key)}: ${type};`, type });
    }
    return own;
  }

  /** @type {(name: string) => Map<string, Member>} */
  #own(name) {
    const { api } = this;
    const description = /** @type {Description} */ (api.types.get(name));
    const members = new Map(Object.entries(additions[name] ?? {}));
    for (const [key, property] of Object.entries(ownProperties(description))) {
      const isData = description.kind === 'STRUCT' || description.kind === 'EXCEPTION';
      // Objects declare the older border struct, and hold the newer.
      const held = isData ? property.type : property.type.replace(/\.table\.BorderLine$/, '$&2');
      const type = resultType(api, held, description.typeParameters);
      const input = /^Para(LastLine)?Adjust$/.test(key) ? `${type} | Uno.style.ParagraphAdjust` : inputType(api, held);
      const isPlain = isData || input === type || input.startsWith('ReadonlyArray');
      const [quoted, modifier] = [quote(key), property.readOnly ? 'readonly ' : ''];
      const text =
        isPlain || modifier
          ? `${modifier}${quoted}: ${type};`
          : `get ${quoted}(): ${type}; set ${quoted}(value: ${input});`;
      members.set(key, { text, type });
    }
    for (const [key, { parameters, result }] of Object.entries(description.methods)) {
      const inputs = parameters
        .filter((it) => it.isIn)
        .map((it) => `${parameterName(it.name)}: ${inputType(api, it.type)}`);
      const results = [result, ...parameters.filter((it) => it.isOut).map((it) => it.type)].map((it) =>
        resultType(api, it),
      );
      members.set(key, {
        text: `${key}(${inputs.join(', ')}): ${results.length > 1 ? `[${results.join(', ')}]` : results[0]};`,
      });
    }
    return members;
  }
}

/** @type {(key: string) => string} */
const quote = (key) => (/^[A-Za-z_]\w*$/.test(key) ? key : JSON.stringify(key));

/** @type {(name: string) => string} */
const parameterName = (name) =>
  /^(function|default|new|delete|class|var|with|in|this|export|import|package|interface)$/.test(name)
    ? `${name}_`
    : name;

/** @type {(types: [string, Description][]) => string} */
function printConstants(types) {
  /** @type {Record<string, any>} */
  const root = {};
  for (const [name, { kind, values }] of types.filter(([, it]) => it.kind === 'CONSTANTS' || it.kind === 'ENUM')) {
    const branch = shortName(name)
      .split('.')
      .reduce((parent, key) => (parent[key] ??= {}), root);
    for (const [key, value] of Object.entries(values)) {
      branch[key] = kind === 'ENUM' ? `'${key}'` : typeof value === 'bigint' ? 'bigint' : String(value);
    }
  }
  /** @type {(branch: Record<string, any>) => string} */
  const print = (branch) =>
    `{${Object.entries(branch)
      .map(([key, it]) => (typeof it === 'string' ? ` readonly ${key}: ${it};` : `\nreadonly ${key}: ${print(it)};`))
      .join('')} }`;
  return print(root);
}
