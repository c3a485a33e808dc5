// What xmldom lets pass, and Word and LibreOffice do not: bare ampersands, control characters, loose tags, any depth.
import { XmlError } from '../support/errors.js';
import { malformedAt } from './decode.js';
import { maxDepth } from './limits.js';

// eslint-disable-next-line no-control-regex -- XML forbids exactly these
const forbiddenCharacter = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/;

const name = String.raw`[^\s<>&"'=/!?\]]+`;
const skipped = String.raw`<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<![A-Z]`;
const startTag = String.raw`<${name}(?:\s+${name}\s*=\s*(?:"[^<"]*"|'[^<']*'))*\s*/?>`;
const markup = new RegExp(String.raw`${skipped}|</${name}\s*>|${startTag}|<|\]\]>`, 'g');
const references = new RegExp(String.raw`${skipped}|&(?:(?:amp|lt|gt|quot|apos);|#(\d+|x[\da-fA-F]+);|[\w.-]+;)?`, 'g');

export function checkMarkup(text: string, source: string): void {
  const forbidden = text.search(forbiddenCharacter);
  if (forbidden >= 0) throw malformedAt(source, text, forbidden, 'a control character is not allowed');
  if (text.includes('&')) checkReferences(text, source);
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(markup)) {
    if (token === '<')
      throw malformedAt(source, text, index, 'the tag is cut short or badly formed; in text, < must be &lt;');
    if (token === ']]>') throw malformedAt(source, text, index, ']]> must be ]]&gt;');
    if (token[1] === '!' || token[1] === '?' || token.endsWith('/>')) continue;
    depth += token[1] === '/' ? -1 : 1;
    if (depth < 0) throw malformedAt(source, text, index, `${token} closes nothing`);
    if (depth > maxDepth) throw new XmlError(`${source} is nested deeper than the limit of ${maxDepth} elements.`);
  }
}

function checkReferences(text: string, source: string): void {
  for (const { 0: token, 1: code, index } of text.matchAll(references)) {
    const fault = token.startsWith('<') ? undefined : faultOf(token, code);
    if (fault) throw malformedAt(source, text, index, fault);
  }
}

function faultOf(reference: string, code: string | undefined): string | undefined {
  if (reference === '&') return 'a bare & must be &amp;';
  if (code === undefined)
    return /^&(amp|lt|gt|quot|apos);$/.test(reference) ? undefined : `the entity ${reference} is not expanded`;
  const number = Number(`0${code}`);
  const isCharacter =
    number <= 0x10ffff &&
    (number < 0xd800 || number > 0xdfff) &&
    !forbiddenCharacter.test(String.fromCodePoint(number));
  return isCharacter ? undefined : `${reference} is not an allowed character`;
}
