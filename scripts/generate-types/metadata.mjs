/** @typedef {import('./descriptions.mjs').Api} Api */

/** @type {(api: Api, notice: string) => string} The run-time tables behind `css` and `struct`, a line to a type. */
export function printMetadata(api, notice) {
  /** @type {(name: string) => Record<string, string>} */
  const fieldsOf = (name) => {
    const { bases = [], properties = {} } = api.types.get(name) ?? {};
    const own = Object.entries(properties).map(([field, { type }]) => [field, type]);
    return Object.assign({}, ...bases.map(fieldsOf), Object.fromEntries(own));
  };
  /** @type {(kind: string, content: (name: string) => unknown) => string} */
  const table = (kind, content) => {
    const names = [...api.types].filter(([, it]) => it.kind === kind && !it.typeParameters).map(([name]) => name);
    /** @type {(key: string, value: unknown) => unknown} */
    const hypers = (_, value) => (typeof value === 'bigint' ? String(value) : value);
    return `{\n${names
      .sort()
      .map((name) => `"${name}":${JSON.stringify(content(name), hypers)}`)
      .join(',\n')}\n}`;
  };
  /** @type {(name: string) => unknown} */
  const values = (name) => api.types.get(name)?.values;
  return `{"notice":"${notice}",\n"constants":${table('CONSTANTS', values)},\n"enums":${table('ENUM', values)},\n"structs":${table('STRUCT', fieldsOf)}}\n`;
}
