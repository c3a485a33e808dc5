import { expect, type Office, test } from 'vitest-soffice';

const parse = (office: Office, uri: string) => office.service('com.sun.star.uri.UriReferenceFactory').parse(uri);

test('the parts of an absolute reference keep their spelling', ({ office }) => {
  const uri = parse(office, 'HTTP://Example.org:80/a/%7Eb?Q=1#Top');
  expect(uri).toHaveProperties({
    UriReference: 'HTTP://Example.org:80/a/%7Eb?Q=1#Top',
    Scheme: 'HTTP',
    SchemeSpecificPart: '//Example.org:80/a/%7Eb?Q=1',
    Authority: 'Example.org:80',
    Path: '/a/%7Eb',
    Query: 'Q=1',
    Fragment: 'Top',
  });
  expect([uri.isAbsolute(), uri.isHierarchical(), uri.hasAuthority(), uri.hasQuery(), uri.hasFragment()]).not.toContain(
    false,
  );
  expect(uri.hasRelativePath()).toBe(false);
});

test('a relative reference has empty strings for the parts that it lacks', ({ office }) => {
  const uri = parse(office, '../b');
  expect(uri).toHaveProperties({ Scheme: '', Authority: '', Query: '', Fragment: '', SchemeSpecificPart: '../b' });
  expect([uri.isAbsolute(), uri.hasAuthority(), uri.hasQuery(), uri.hasFragment()]).not.toContain(true);
  expect([uri.hasRelativePath(), uri.isHierarchical()]).toEqual([true, true]);
});

test('an absolute reference with no slash is opaque', ({ office }) => {
  expect(parse(office, 'mailto:desk@example.org').isHierarchical()).toBe(false);
});

test.for([
  { uri: '', segments: [] },
  { uri: '/', segments: [''] },
  { uri: '/a/b', segments: ['a', 'b'] },
  { uri: 'a/b/', segments: ['a', 'b', ''] },
])('the path segments of $uri', ({ uri, segments }, { office }) => {
  const parsed = parse(office, uri);
  expect(Array.from({ length: parsed.PathSegmentCount }, (_, index) => parsed.getPathSegment(index))).toEqual(segments);
  expect([parsed.getPathSegment(-1), parsed.getPathSegment(segments.length)]).toEqual(['', '']);
});

test('a fragment is set with no escaping, and cleared', ({ office }) => {
  const uri = parse(office, 'a');
  uri.setFragment('b c');
  expect(uri.UriReference).toBe('a#b c');
  uri.clearFragment();
  expect([uri.hasFragment(), uri.UriReference]).toEqual([false, 'a']);
});
