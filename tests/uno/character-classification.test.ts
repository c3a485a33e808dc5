import { css, expect, type Office, test } from 'vitest-soffice';

const english = { Language: 'en', Country: 'US' };
const turkish = { Language: 'tr', Country: 'TR' };
const { KCharacterType, KParseTokens, KParseType } = css.i18n;
const [start, rest] = [
  KParseTokens.ANY_ALPHA | KParseTokens.IGNORE_LEADING_WS,
  KParseTokens.ANY_ALNUM | KParseTokens.ASC_UNDERSCORE,
];

const classifier = (office: Office) => office.service('com.sun.star.i18n.CharacterClassification');

test('Turkish has a dotted and a dotless i', ({ office }) => {
  const it = classifier(office);
  expect([it.toUpper('iı', 0, 2, turkish), it.toLower('İI', 0, 2, turkish)]).toEqual(['İI', 'iı']);
  expect([it.toUpper('i', 0, 1, english), it.toLower('I', 0, 1, english)]).toEqual(['I', 'i']);
});

test('case conversion starts at a position and takes a count', ({ office }) => {
  expect(classifier(office).toUpper('abcdef', 2, 3, english)).toBe('CDE');
  expect(classifier(office).toLower('ABCDEF', 4, 2, english)).toBe('ef');
  expect(classifier(office).toTitle('ǆ', 0, 1, english)).toBe('ǅ');
  expect(classifier(office).toTitle('word', 0, 4, english)).toBe('Word');
});

test('the type, direction and script of a character', ({ office }) => {
  const it = classifier(office);
  expect([it.getType('A1', 0), it.getType('A1', 1)]).toEqual([
    css.i18n.UnicodeType.UPPERCASE_LETTER,
    css.i18n.UnicodeType.DECIMAL_DIGIT_NUMBER,
  ]);
  // These two give the numbers of DirectionProperty (RIGHT_TO_LEFT is 1) and UnicodeScript (kGreek is 7).
  expect([it.getCharacterDirection('aא', 0), it.getCharacterDirection('aא', 1)]).toEqual([0, 1]);
  expect(it.getScript('aβ', 1)).toBe(7);
});

test("a string's type joins those of its characters", ({ office }) => {
  const [it, mask] = [classifier(office), KCharacterType.UPPER | KCharacterType.LOWER | KCharacterType.DIGIT];
  expect(it.getCharacterType('A7', 1, english) & mask).toBe(KCharacterType.DIGIT);
  expect(it.getStringType('A7', 0, 2, english) & mask).toBe(KCharacterType.UPPER | KCharacterType.DIGIT);
});

test.for([
  { text: '  total_2+1', token: { TokenType: KParseType.IDENTNAME, LeadingWhiteSpace: 2, EndPos: 9 } },
  { text: '12.5e1*', token: { TokenType: KParseType.ASC_NUMBER, Value: 125, EndPos: 6 } },
  { text: "'My sheet'.A1", token: { TokenType: KParseType.SINGLE_QUOTE_NAME, DequotedNameOrString: 'My sheet' } },
  { text: '"say ""hi"""', token: { TokenType: KParseType.DOUBLE_QUOTE_STRING, DequotedNameOrString: 'say "hi"' } },
  { text: '<=3', token: { TokenType: KParseType.BOOLEAN, EndPos: 2 } },
  { text: '+3', token: { TokenType: KParseType.ONE_SINGLE_CHAR, EndPos: 1 } },
])('the first token of $text', ({ text, token }, { office }) => {
  expect(classifier(office).parseAnyToken(text, 0, english, start, '', rest, '')).toMatchObject(token);
});

test('the locale gives the decimal separator', ({ office }) => {
  expect(classifier(office).parseAnyToken('1,5', 0, { Language: 'de', Country: 'DE' }, start, '', rest, '').Value).toBe(
    1.5,
  );
});

test('a name may go on with characters of our choice', ({ office }) => {
  const token = classifier(office).parsePredefinedToken(
    KParseType.IDENTNAME,
    'net price',
    0,
    english,
    start,
    '',
    rest,
    ' ',
  );
  expect(token).toMatchObject({ TokenType: KParseType.IDENTNAME, EndPos: 9 });
});

test('a token of another type than was asked for has the type 0', ({ office }) => {
  expect(
    classifier(office).parsePredefinedToken(KParseType.IDENTNAME, '"text"', 0, english, start, '', rest, '').TokenType,
  ).toBe(0);
});
