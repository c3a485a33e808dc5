// What every implementation of an interface must do, as its documentation states it.
import { expect } from 'vitest';
import { LookupError } from '../../support/errors.js';
import { remoteOf } from '../../uno/proxy.js';
import type { Untyped } from '../../uno/types.js';
import { UnoError } from '../../uno/uno-error.js';

export type Clauses = Record<string, (object: Untyped) => void>;

const unknown = 'no such name, surely';
/** A container can have a million rows. */
const mostElements = 200;
const paragraphBreak = 0;

function expectException(work: () => unknown, type: string): void {
  let thrown = 'no exception';
  try {
    work();
  } catch (error) {
    if (!(error instanceof UnoError)) throw error;
    thrown = error.type;
  }
  expect(thrown).toBe(`com.sun.star.${type}`);
}

function expectElements(container: Untyped, elements: unknown[]): void {
  if (elements.length === 0)
    throw new LookupError('The container is empty, so nothing would be checked. Give it elements.');
  expect(container.hasElements(), 'hasElements()').toBe(true);
  const type: string = container.getElementType();
  for (const element of elements) {
    expect(element ?? undefined, 'an element').toBeDefined();
    if (remoteOf(element) && /\.X\w+$/.test(type))
      expect((element as Untyped).queryInterface(type), `an element as ${type}`).toBeTruthy();
  }
}

function drain(enumeration: Untyped): unknown[] {
  const elements = [];
  while (elements.length < mostElements && enumeration.hasMoreElements()) elements.push(enumeration.nextElement());
  return elements;
}

const XIndexAccess: Clauses = {
  'gives an element of its type for each index'(it) {
    expectElements(
      it,
      Array.from({ length: Math.min(it.getCount(), mostElements) }, (_, index) => it.getByIndex(index)),
    );
  },
  'refuses the index past the end': (it) =>
    expectException(() => it.getByIndex(it.getCount()), 'lang.IndexOutOfBoundsException'),
  'refuses a negative index': (it) => expectException(() => it.getByIndex(-1), 'lang.IndexOutOfBoundsException'),
};

const XNameAccess: Clauses = {
  'has an element of its type for each name'(it) {
    const names = (it.getElementNames() as string[]).slice(0, mostElements);
    expect(
      names.filter((name) => !it.hasByName(name)),
      'names that it lists and does not have',
    ).toEqual([]);
    expectElements(
      it,
      names.map((name) => it.getByName(name)),
    );
  },
  'lists no name twice': (it) => expect(it.getElementNames()).toEqual([...new Set(it.getElementNames())]),
  'refuses an unknown name'(it) {
    expect(it.hasByName(unknown)).toBe(false);
    expectException(() => it.getByName(unknown), 'container.NoSuchElementException');
  },
};

const XEnumerationAccess: Clauses = {
  'enumerates its elements'(it) {
    const elements = drain(it.createEnumeration());
    if (elements.length === 0) expectElements(it, elements);
    expect(it.hasElements(), 'hasElements()').toBe(true);
    expect(elements.filter((element) => element === null || element === undefined)).toEqual([]);
  },
  'gives enumerations that do not disturb each other'(it) {
    const [first, second] = [it.createEnumeration(), it.createEnumeration()];
    expect(drain(first).length).toBe(drain(second).length);
  },
  'refuses to go past the end'(it) {
    const enumeration = it.createEnumeration();
    while (enumeration.hasMoreElements()) enumeration.nextElement();
    expectException(() => enumeration.nextElement(), 'container.NoSuchElementException');
  },
};

const XPropertySet: Clauses = {
  'knows each property that it lists'(it) {
    const info = it.getPropertySetInfo();
    const names = (info.getProperties() as { Name: string }[]).map((property) => property.Name);
    expect(names.length, 'properties').toBeGreaterThan(0);
    expect(names.filter((name) => !info.hasPropertyByName(name) || info.getPropertyByName(name).Name !== name)).toEqual(
      [],
    );
  },
  'refuses to read an unknown property'(it) {
    expect(it.getPropertySetInfo().hasPropertyByName(unknown)).toBe(false);
    expectException(() => it.getPropertyValue(unknown), 'beans.UnknownPropertyException');
  },
  'refuses to write an unknown property': (it) =>
    expectException(() => it.setPropertyValue(unknown, 1), 'beans.UnknownPropertyException'),
};

const XText: Clauses = {
  'gives back the string that was set'(it) {
    it.setString('Aü€ 1');
    expect(it.getString()).toBe('Aü€ 1');
  },
  'inserts at its start and its end'(it) {
    it.setString('b');
    it.insertString(it.getStart(), 'a', false);
    it.insertString(it.getEnd(), 'c', false);
    expect(it.getString()).toBe('abc');
  },
  'replaces what a cursor selects'(it) {
    it.setString('abcd');
    const cursor = it.createTextCursorByRange(it.getStart());
    cursor.goRight(1, false);
    cursor.goRight(2, true);
    expect(cursor.getString()).toBe('bc');
    it.insertString(cursor, 'X', true);
    expect(it.getString()).toBe('aXd');
  },
  'starts a paragraph at a paragraph break'(it) {
    it.setString('a');
    const cursor = it.createTextCursor();
    cursor.gotoEnd(false);
    it.insertControlCharacter(cursor, paragraphBreak, false);
    it.insertString(cursor, 'b', false);
    expect(it.getString().split(/\r?\n/)).toEqual(['a', 'b']);
  },
};

const XComponent: Clauses = {
  'tells its listeners once that it is disposed'(it) {
    let calls = 0;
    it.addEventListener({ disposing: () => void calls++ });
    it.dispose();
    expect(calls).toBe(1);
  },
  'does not tell a listener that was removed'(it) {
    const calls: string[] = [];
    const [kept, removed] = ['kept', 'removed'].map((name) => ({ disposing: () => void calls.push(name) }));
    it.addEventListener(kept);
    it.addEventListener(removed);
    it.removeEventListener(removed);
    it.dispose();
    expect(calls).toEqual(['kept']);
  },
};

export const contracts = {
  XIndexAccess: { module: 'container', clauses: XIndexAccess },
  XNameAccess: { module: 'container', clauses: XNameAccess },
  XEnumerationAccess: { module: 'container', clauses: XEnumerationAccess },
  XPropertySet: { module: 'beans', clauses: XPropertySet },
  XText: { module: 'text', clauses: XText },
  XComponent: { module: 'lang', clauses: XComponent },
};
