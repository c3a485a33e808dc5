// LibreOffice has the interface and no service, so the server is ours. Each call goes through UNO, and back.
import { expect, type Office, test } from 'vitest-soffice';

function createServer(office: Office) {
  const classes = new Map<number, string[]>();
  const atomsOf = (atomClass: number) =>
    (classes.get(atomClass) ?? []).map((description, index) => ({ atom: index + 1, description }));
  return office.implement('com.sun.star.util.XAtomServer', {
    getClass: atomsOf,
    getClasses: (atomClasses) => atomClasses.map(atomsOf),
    getAtomDescriptions: (requests) =>
      requests.flatMap(({ atomClass = 0, atoms = [] }) =>
        atoms.map((atom) => classes.get(atomClass)?.[atom - 1] ?? ''),
      ),
    getRecentAtoms: (atomClass, atom) => atomsOf(atomClass).slice(atom),
    getAtom(atomClass, description, create) {
      const known = classes.get(atomClass) ?? [];
      if (create && !known.includes(description)) classes.set(atomClass, [...known, description]);
      return (classes.get(atomClass) ?? []).indexOf(description) + 1;
    },
  });
}

test('the office has no atom server of its own', ({ office }) => {
  expect(() => office.service('com.sun.star.util.AtomServer')).toThrow('There is no service');
});

test('an unknown string has the atom 0 until it is created, and then keeps its atom', ({ office }) => {
  const server = createServer(office);
  expect([false, true, true, false].map((create) => server.getAtom(1, 'red', create))).toEqual([0, 1, 1, 1]);
});

test('classes, descriptions and recent atoms', ({ office }) => {
  const server = createServer(office);
  const [red, green] = ['red', 'green'].map((name) => server.getAtom(1, name, true));
  const oak = server.getAtom(2, 'oak', true);
  expect(server.getClasses([2, 3])).toEqual([[{ atom: oak, description: 'oak' }], []]);
  expect(server.getClass(1)).toHaveLength(2);
  expect(server.getRecentAtoms(1, red)).toEqual([{ atom: green, description: 'green' }]);
  expect(
    server.getAtomDescriptions([
      { atomClass: 1, atoms: [green] },
      { atomClass: 2, atoms: [oak] },
    ]),
  ).toEqual(['green', 'oak']);
});

test('UNO holds the calls to the declared types', ({ office }) => {
  const reflection = office.singleton('com.sun.star.reflection.theCoreReflection');
  const getAtom = reflection.forName('com.sun.star.util.XAtomServer').getMethod('getAtom');
  expect(getAtom.invoke(createServer(office), [1, 'red', true])[0]).toBe(1);
  expect(() => getAtom.invoke(createServer(office), ['one', 'red', true])).toThrow('IllegalArgumentException');
});
