/** @typedef {import('./descriptions.mjs').Description} Description */

/**
 * A type's own properties, with those that UNO derives from getX() and setX().
 * @type {(description: Description) => Record<string, import('./descriptions.mjs').Property>}
 */
export function ownProperties({ methods, properties }) {
  const derived = Object.entries(methods).flatMap(([name, { parameters, result }]) => {
    if (!/^get[A-Z]/.test(name) || parameters.length > 0 || result === 'void') return [];
    const setter = methods[`s${name.slice(1)}`];
    return [[name.slice(3), { type: result, readOnly: setter?.parameters.length !== 1 }]];
  });
  return { ...Object.fromEntries(derived), ...properties };
}

/**
 * For each property of a type, the description that declares it.
 * @type {(api: import('./descriptions.mjs').Api, name: string) => Map<string, Description>}
 */
export function propertyOwners(api, name) {
  const owners = new Map();
  const queue = new Set([name]);
  for (const next of queue) {
    const description = api.types.get(next);
    if (!description) continue;
    for (const property of Object.keys(ownProperties(description)))
      if (!owners.has(property)) owners.set(property, description);
    for (const base of description.bases) queue.add(base);
  }
  return owners;
}
