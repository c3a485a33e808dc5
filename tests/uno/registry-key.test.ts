import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test as officeTest, type Uno } from 'vitest-soffice';

const test = officeTest.extend<{ registry: Uno.registry.SimpleRegistry; key: Uno.registry.XRegistryKey }>({
  registry: async ({ office }, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'registry-'));
    const registry = office.service('com.sun.star.registry.SimpleRegistry');
    registry.open(pathToFileURL(join(folder, 'test.rdb')).href, false, true);
    await use(registry);
    if (registry.isValid()) registry.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  },
  key: ({ registry }, use) => use(registry.RootKey.createKey('key')),
});

test('a new key is valid, writable, and has no value', ({ key }) => {
  expect([key.isValid(), key.isReadOnly(), key.ValueType, key.KeyName]).toEqual([true, false, 'NOT_DEFINED', '/key']);
});

test('each value replaces the one before, and sets the type', ({ key }) => {
  key.setLongValue(-7);
  expect(key).toHaveProperties({ ValueType: 'LONG', LongValue: -7 });
  key.setLongListValue([1, 2]);
  expect(key).toHaveProperties({ ValueType: 'LONGLIST', LongListValue: [1, 2] });
  key.setAsciiValue('abc');
  expect(key).toHaveProperties({ ValueType: 'ASCII', AsciiValue: 'abc' });
  key.setAsciiListValue(['a', 'b']);
  expect(key).toHaveProperties({ ValueType: 'ASCIILIST', AsciiListValue: ['a', 'b'] });
  key.setStringValue('ключ');
  expect(key).toHaveProperties({ ValueType: 'STRING', StringValue: 'ключ' });
  key.setStringListValue(['鍵', 'é']);
  expect(key).toHaveProperties({ ValueType: 'STRINGLIST', StringListValue: ['鍵', 'é'] });
  key.setBinaryValue(new Uint8Array([0, 255]));
  expect(key).toHaveProperties({ ValueType: 'BINARY', BinaryValue: new Uint8Array([0, 255]) });
});

test('reading a value of another type throws InvalidValueException', ({ key }) => {
  key.setLongValue(1);
  expect(() => key.getStringValue()).toThrow('InvalidValueException');
});

test('sub-keys are created, opened, listed and deleted', ({ key }) => {
  expect([key.openKeys(), key.getKeyNames()]).toEqual([[], []]);
  key.createKey('a').setLongValue(1);
  expect(key.createKey('a').LongValue).toBe(1);
  expect([key.getKeyType('a'), key.getResolvedName('a'), key.getKeyNames()]).toEqual(['KEY', '/key/a', ['/key/a']]);
  expect(key.openKeys().map((it) => it.KeyName)).toEqual(['/key/a']);
  key.deleteKey('a');
  expect(key.getKeyNames()).toEqual([]);
  expect(() => key.deleteKey('a')).toThrow('InvalidRegistryException');
});

test('a closed key is invalid', ({ key }) => {
  key.closeKey();
  expect(key.isValid()).toBe(false);
  expect(() => key.setLongValue(1)).toThrow('InvalidRegistryException');
});

test('a read-only registry keeps its values, and refuses new keys', ({ registry, key }) => {
  const url = registry.URL;
  key.setLongValue(5);
  key.closeKey();
  registry.close();
  registry.open(url, true, false);
  const again = registry.RootKey.openKey('key');
  expect([again.isReadOnly(), again.LongValue]).toEqual([true, 5]);
  expect(() => again.createKey('b')).toThrow('InvalidRegistryException');
});

test('opening a key that does not exist gives null', ({ key }) => {
  expect(key.openKey('missing')).toBeNull();
});

// LibreOffice has dropped links: createLink throws InvalidRegistryException.
test.fails('a link leads to its target', ({ key }) => {
  key.createKey('target');
  expect(key.createLink('link', '/key/target')).toBe(true);
  expect(key.getLinkTarget('link')).toBe('/key/target');
});
