import { expect, test, UnoError } from 'vitest-soffice';

test('a plain object listens, calls back into the office, and can be removed', ({ office }) => {
  const cell = office.newCalc().sheet(1).cell('A1');
  const seen = [];
  const listener = { modified: (event) => seen.push(event.Source.Value) };
  cell.addModifyListener(listener);
  cell.Value = 1;
  cell.Value = 2;
  cell.removeModifyListener(listener);
  cell.Value = 3;
  expect(seen).toEqual([1, 2]);
});

test('callbacks nest, and a class instance will do', ({ office }) => {
  const bag = office.service('com.sun.star.beans.PropertyBag');
  const [first, second] = [office.newWriter(), office.newWriter()];
  class Relay {
    constructor(target) {
      this.target = target;
    }
    modified() {
      this.target();
    }
  }
  first.addModifyListener(new Relay(() => (second.Text.String = 'second')));
  second.addModifyListener(new Relay(() => bag.addProperty('Seen', 0, 'both')));
  first.setModified(true);
  expect(bag.getPropertyValue('Seen')).toBe('both');
});

test('an error in a callback comes out of the call that caused it, though the office swallows it', ({ office }) => {
  const doc = office.newWriter();
  const failing = { modified: () => expect(1).toBe(2) };
  doc.addModifyListener(failing);
  expect(() => doc.setModified(true)).toThrow('expected 1 to be 2');
  doc.removeModifyListener(failing);
  expect(doc.isModified()).toBe(true);
});

test('an error in a callback while the documents close fails the scope', ({ office }) => {
  const listener = { disposing: () => expect.fail('too late') };
  expect(() => office.scoped((scope) => scope.newWriter().addEventListener(listener))).toThrow('too late');
});

test('a listener may leave methods out, but not misspell one', ({ office }) => {
  const doc = office.newWriter();
  const seen = [];
  doc.addEventListener(
    office.implement('com.sun.star.lang.XEventListener', { disposing: () => seen.push('disposing') }),
  );
  doc.addModifyListener({ modifed: () => seen.push('modified') });
  expect(() => doc.setModified(true)).toThrow(
    "called modified(), which the object does not implement. It has 'modifed'.",
  );
  doc.close(true);
  expect(seen).toEqual(['disposing']);
});

test('a callback can answer with a UNO exception', ({ office }) => {
  const doc = office.newWriter();
  const veto = {
    queryClosing() {
      throw new UnoError('com.sun.star.util.CloseVetoException', 'not now');
    },
    notifyClosing() {},
  };
  doc.addCloseListener(veto);
  expect(() => doc.close(false)).toThrow('CloseVetoException: not now');
  doc.removeCloseListener(veto);
});

test('an interaction handler gets the request, and answers it', ({ office }) => {
  const saved = office.newWriter().save('odt', { password: 'secret' });
  const requests = [];
  const InteractionHandler = office.implement('com.sun.star.task.XInteractionHandler', {
    handle(request) {
      requests.push(request.Request.Mode);
      const answer = request.Continuations.find((it) => 'setPassword' in it);
      answer.setPassword('secret');
      answer.select();
    },
  });
  const url = office.service('com.sun.star.ucb.FileContentProvider').getFileURLFromSystemPath('', saved.path);
  const doc = office
    .service('com.sun.star.frame.Desktop')
    .loadComponentFromURL(url, '_blank', 0, { Hidden: true, InteractionHandler });
  expect([requests, doc.paragraphCount]).toEqual([['PASSWORD_ENTER'], 1]);
});

test('an implemented object has several interfaces, out parameters and attributes', ({ office }) => {
  const methods = { readBytes: (count) => [count, new Uint8Array(count).fill(7)], getLength: () => 9n };
  const stream = office.implement(['com.sun.star.io.XInputStream', 'com.sun.star.io.XSeekable'], methods);
  expect(stream.readBytes(2)).toEqual([2, new Uint8Array([7, 7])]);
  expect(stream.getLength()).toBe(9n);
  const state = { Title: 'old' };
  const named = office.implement('com.sun.star.awt.tab.XTabPageModel', state);
  named.Title = 'new';
  expect([named.Title, state.Title]).toEqual(['new', 'new']);
});

test.for([
  [{ getCount: () => 'many' }, "in the result of getCount: expected long, got 'many'"],
  [{ getCount: async () => 1 }, 'cannot be async'],
  [{ getByIndex: () => 1 }, 'called getCount(), which the object does not implement'],
])('a callback that does not fit is named (%#)', ([methods, message], { office }) => {
  expect(() => office.implement('com.sun.star.container.XIndexAccess', methods).getCount()).toThrow(message);
});
