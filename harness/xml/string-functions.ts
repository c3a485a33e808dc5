// XPath counts characters. The engine counts UTF-16 units, and so would cut an emoji in two.
import type { Node } from '@xmldom/xmldom';
import { textOf } from './dom.js';

interface Value {
  stringValue(): string;
  numberValue(): number;
}
type Context = { contextNode: Node };

const charactersOf = (value: Value): string[] => [...value.stringValue()];

export const stringFunctions: object = Object.assign(Object.create(null) as object, {
  'string-length': ({ contextNode }: Context, value?: Value): number =>
    [...(value?.stringValue() ?? textOf(contextNode))].length,

  substring(_: Context, value: Value, from: Value, length?: Value): string {
    const start = Math.round(from.numberValue());
    const end = length ? start + Math.round(length.numberValue()) : Infinity;
    return charactersOf(value)
      .filter((_character, index) => index + 1 >= start && index + 1 < end)
      .join('');
  },

  translate(_: Context, value: Value, from: Value, to: Value): string {
    const [old, replacements] = [charactersOf(from), charactersOf(to)];
    return charactersOf(value)
      .map((character) => (old.includes(character) ? (replacements[old.indexOf(character)] ?? '') : character))
      .join('');
  },
});
