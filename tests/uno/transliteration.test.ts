import { css, expect, type Office, test, type Uno } from 'vitest-soffice';

const english = { Language: 'en', Country: 'US' };
const { TransliterationType } = css.i18n;

function loaded(office: Office, module: Uno.i18n.TransliterationModules, locale = english) {
  const transliteration = office.service('com.sun.star.i18n.Transliteration');
  transliteration.loadModule(module, locale);
  return transliteration;
}

test('Hiragana becomes Katakana, with the offsets as an out parameter', ({ office }) => {
  const it = loaded(office, 'HIRAGANA_KATAKANA', { Language: 'ja', Country: 'JP' });
  expect(it.transliterate('ひらがな', 1, 3)).toEqual(['ラガナ', [1, 2, 3]]);
});

test('the offsets show where one character became two', ({ office }) => {
  expect(loaded(office, 'LOWERCASE_UPPERCASE').transliterate('aﬁb', 0, 3)).toEqual(['AFIB', [0, 1, 1, 2]]);
});

test('equals counts the matching characters, also of unequal strings', ({ office }) => {
  const it = loaded(office, 'IGNORE_CASE');
  expect(it.equals('a', 0, 1, 'aaa', 0, 3)).toEqual([false, 1, 1]);
  expect(it.equals('aab', 0, 3, 'aaa', 0, 3)).toEqual([false, 2, 2]);
  expect(it.equals('Ab', 0, 2, 'aB', 0, 2)).toEqual([true, 2, 2]);
});

test('comparisons give -1, 0 or 1', ({ office }) => {
  const it = loaded(office, 'IGNORE_CASE');
  expect([it.compareString('a', 'B'), it.compareString('a', 'A'), it.compareString('b', 'A')]).toEqual([-1, 0, 1]);
  expect(it.compareSubstring('xAB', 1, 2, 'aby', 0, 2)).toBe(0);
});

test('a range is given in both cases', ({ office }) => {
  expect(loaded(office, 'IGNORE_CASE').transliterateRange('a', 'i').sort()).toEqual(['A', 'I', 'a', 'i']);
});

// LibreOffice gives the lower-case pair first.
test.fails('a range has the upper-case pair first', ({ office }) => {
  expect(loaded(office, 'IGNORE_CASE').transliterateRange('a', 'i')).toEqual(['A', 'I', 'a', 'i']);
});

test('a module tells its type', ({ office }) => {
  expect(loaded(office, 'UPPERCASE_LOWERCASE').getType()).toBe(TransliterationType.ONE_TO_ONE);
  expect(loaded(office, 'IGNORE_CASE').getType()).toBe(TransliterationType.IGNORE);
});

test('modules are listed, and cascade by name', ({ office }) => {
  const it = office.service('com.sun.star.i18n.Transliteration');
  expect(it.getAvailableModules(english, TransliterationType.IGNORE)).toContain('IGNORE_CASE');
  it.loadModulesByImplNames(['IGNORE_CASE', 'IGNORE_WIDTH'], english);
  expect(it.getType()).toBe(TransliterationType.CASCADE | TransliterationType.IGNORE);
  expect(it.compareString('Ａb', 'aB')).toBe(0);
});
