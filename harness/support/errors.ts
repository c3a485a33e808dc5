/** The base of every error that this package throws. */
export class SofficeError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    Object.defineProperty(this, 'name', { value: new.target.name, writable: true, configurable: true });
  }
}

/** The test itself is wrong, whatever the document holds. Never counts as an expected failure. */
export class UsageError extends SofficeError {}

/** The document or object has no such property, part, style, sheet, node or index. */
export class LookupError extends SofficeError {}

/** A document cannot be opened or saved. */
export class DocumentError extends SofficeError {}

/** XML or its zip container is malformed, or past a limit. */
export class XmlError extends SofficeError {}

/** LibreOffice is missing, incomplete, or does not start. Never counts as an expected failure. */
export class OfficeStartError extends SofficeError {}

/** LibreOffice ended while it was in use. */
export class OfficeCrashError extends SofficeError {}

/** LibreOffice did not answer within `callTimeout`, and was ended. */
export class OfficeTimeoutError extends SofficeError {}

/** An error in the form that crosses threads and sockets. */
export interface PlainError {
  name: string;
  message: string;
}

export function toPlainError(error: unknown): PlainError {
  return { name: error instanceof Error ? error.name : 'Error', message: messageOf(error) };
}

export function fromPlainError({ name, message }: PlainError): SofficeError {
  const classes = [UsageError, LookupError, DocumentError, XmlError, OfficeStartError];
  return new (classes.find((it) => it.name === name) ?? SofficeError)(message);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Rewrites an error's message, also in its stack, where reporters read it too. */
export function reword<E extends Error>(error: E, message: string): E {
  error.stack = error.stack?.replace(error.message, () => message);
  error.message = message;
  return error;
}
