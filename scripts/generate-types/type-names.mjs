// UNO type names in TypeScript.
/** @typedef {import('./descriptions.mjs').Api} Api */

/** @type {Record<string, string>} */
const simple = {
  void: 'void',
  any: 'any',
  boolean: 'boolean',
  string: 'string',
  char: 'string',
  type: 'string',
  '[]byte': 'Uint8Array',
};

/** @type {Record<string, string>} The objects that are in practice behind these interfaces. */
const usualObjects = {
  'text.XText': 'Text',
  'text.XTextCursor': 'TextCursor',
  'text.XTextViewCursor': 'TextViewCursor',
  'text.XTextRange': 'TextRange',
  'table.XCell': 'Cell',
  'table.XCellRange': 'CellRange',
  'sheet.XSpreadsheet': 'Sheet',
  'sheet.XSpreadsheets': 'Sheets',
  'sheet.XDataPilotDescriptor': 'PivotDescriptor',
  'util.XNumberFormats': 'NumberFormats',
};

/** @type {(name: string) => string} */
export const shortName = (name) => name.replace('com.sun.star.', '');

/** @type {(api: Api, name: string, typeParameters?: string[]) => string} The type of a value that comes from the office. */
export function resultType(api, name, typeParameters = []) {
  if (name in simple) return simple[name] ?? 'any';
  if (typeParameters.includes(name)) return name;
  if (name.startsWith('[]')) return `${resultType(api, name.slice(2))}[]`;
  if (!name.includes('.')) return name.endsWith('hyper') ? 'bigint' : 'number';
  const [, template, list] = /^([^<]+)<(.*)>$/.exec(name) ?? [];
  if (template && list) {
    const parts = list.split(/,(?![^<]*>)/).map((it) => resultType(api, it));
    return `Uno.${shortName(template)}<${parts.join(', ')}>`;
  }
  // A bare XInterface is as open as any: nothing says what the object is.
  if (!api.types.has(name) || name === 'com.sun.star.uno.XInterface') return 'any';
  const usual = usualObjects[shortName(name)];
  return usual ? `Uno.real.${usual}` : `Uno.${shortName(name)}`;
}

/** @type {(api: Api, name: string) => string} The type of a value that goes to the office, which takes more forms. */
export function inputType(api, name) {
  if (/^\[\]com\.sun\.star\.beans\.(PropertyValue|NamedValue)$/.test(name)) return 'Pairs';
  if (name === '[]byte') return 'Bytes';
  if (name.startsWith('[]')) return `ReadonlyArray<${inputType(api, name.slice(2))}>`;
  if (name.endsWith('hyper')) return 'bigint | number';
  const kind = api.types.get(name)?.kind;
  if (kind === 'INTERFACE') return `Ref<Uno.${shortName(name)}>`;
  return kind === 'STRUCT' ? `Partial<${resultType(api, name)}>` : resultType(api, name);
}
