import { XmlError } from '../support/errors.js';

/** The Unicode encoding that a byte-order mark names. */
export function markedEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return undefined;
}

/** Throws a RangeError for an unknown encoding, and a TypeError for bytes that do not fit it. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  // In one piece, Node 20 decodes windows-1252 as ISO 8859-1, and loses the euro sign.
  return decoder.encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}

/** Decodes XML by its byte-order mark or declared encoding. */
export function decodeXml(bytes: Uint8Array, name: string): string {
  const encoding = xmlEncoding(bytes);
  try {
    return decodeStrictly(bytes, encoding);
  } catch (error) {
    if (error instanceof RangeError) throw new XmlError(`${name} declares the unknown encoding '${encoding}'.`);
    const text = new TextDecoder(encoding).decode(bytes);
    throw malformedAt(name, text, text.indexOf('\ufffd'), `the bytes are not valid ${encoding}`);
  }
}

export function xmlEncoding(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  if (marked !== undefined) return marked;
  if (bytes[0] === 0x3c && bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] === 0x3c) return 'utf-16be';
  const start = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(start)?.[1]?.toLowerCase() ?? 'utf-8';
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  return declared.startsWith('utf-16') ? 'utf-8' : declared;
}

export function malformed(name: string, line: number, column: number, cause: string): XmlError {
  return new XmlError(`${name} is malformed XML at line ${line}, column ${column}: ${cause}`);
}

export function malformedAt(name: string, text: string, offset: number, cause: string): XmlError {
  const lines = text.slice(0, Math.max(offset, 0)).split('\n');
  return malformed(name, lines.length, lines.at(-1)!.length + 1, cause);
}
