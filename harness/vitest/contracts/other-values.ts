import { metadata } from '../../uno/metadata.js';

/** Values of a UNO type that differ from `value`, the most likely to be valid first. */
export function otherValues(type: string, value: unknown): unknown[] {
  const { enums, structs } = metadata();
  if (type === 'boolean') return [value !== true];
  if (type === 'string') return [`${String(value ?? '')}x`];
  if (type === 'com.sun.star.lang.Locale')
    return ['de-DE', 'fr-FR'].map((tag) => ({ Language: tag.slice(0, 2), Country: tag.slice(3), Variant: '' }));
  // A line's members depend on one another.
  if (/\.BorderLine2?$/.test(type)) {
    const solid = { Color: 0x123456, InnerLineWidth: 0, OuterLineWidth: 88, LineDistance: 0 };
    return [type.endsWith('2') ? { ...solid, LineStyle: 0, LineWidth: 88 } : solid];
  }
  if (type in enums) return Object.keys(enums[type]!).filter((name) => name !== value);
  if (type in structs && typeof value === 'object' && value !== null) {
    const members = Object.entries(structs[type]!);
    return members.flatMap(([name, member]) =>
      otherValues(member, Reflect.get(value, name))
        .slice(0, 3)
        .map((other) => ({ ...value, [name]: other })),
    );
  }
  if (!/^(byte|(unsigned )?(short|long)|float|double)$/.test(type)) return [];
  const number = typeof value === 'number' ? value : 0;
  // 254 hundredths of a millimetre are a whole number of twips, so a length comes back unrounded.
  const steps = type === 'long' ? [254, 1, -254, -1] : [1, 2, -1, 254];
  return [...new Set([...steps.map((step) => number + step), 0, 1, 50, 150, 900])].filter((it) => it !== value);
}
