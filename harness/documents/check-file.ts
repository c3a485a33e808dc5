import { writeFileSync } from 'node:fs';
import { DocumentError } from '../support/errors.js';
import { decodeXml, malformed, xmlEncoding } from '../xml/decode.js';
import { maxDepth, maxPartBytes } from '../xml/limits.js';
import type { Workspace } from './workspace.js';

interface Fault {
  part?: string | null;
  cause: string;
  line?: number;
  column?: number;
}

/**
 * Throws if the file is damaged, past a limit, or could harm the office.
 * The rest of the check runs beside the load; the function that this gives waits for it, and throws its verdict.
 */
export function startCheck({ session }: Workspace, path: string, isZip: boolean, name: string): () => void {
  const ask = (operation: string, args: unknown[]): void => {
    const fault = session.request<Fault | null>(operation, args, { what: () => 'the check of its XML' });
    if (!fault) return;
    const subject = fault.part ? `its part ${fault.part}` : 'it';
    const cause = fault.line
      ? malformed(subject, fault.line, fault.column!, fault.cause).message
      : `${subject} ${fault.cause}`;
    throw new DocumentError(`Cannot open ${name}: ${cause}.`);
  };
  ask('startCheck', [path, isZip, maxPartBytes, maxDepth]);
  return () => ask('finishCheck', []);
}

/** Writes flat XML as plain UTF-8, the only form that LibreOffice's type detection always recognises. */
export function writeFlatXml(path: string, bytes: Uint8Array, name: string): void {
  if (bytes.length > maxPartBytes)
    throw new DocumentError(`Cannot open ${name}: it is larger than the limit of ${maxPartBytes >> 20} MiB.`);
  const isPlain =
    xmlEncoding(bytes) === 'utf-8' &&
    /^<\?xml(?![^>]*utf-16)/i.test(Buffer.from(bytes.subarray(0, 80)).toString('latin1'));
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  writeFileSync(
    path,
    isPlain ? bytes : decodeXml(bytes, name).replace(/^(\s*)(?:<\?xml\s[^>]*>)?/, `${declaration}$1`),
  );
}
