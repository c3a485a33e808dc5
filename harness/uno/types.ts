import type { Uno } from './generated/api.js';

/** Any UNO object. */
export type UnoObject = Uno.uno.XInterface;

/** A value that the compiler does not check. At run time a misspelt member still throws. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- this is the one way past the types
export type Untyped = any;

/** The way past the types, for members that the API does not declare: `untyped(run).RedlineAuthor`. */
export const untyped = (object: unknown): Untyped => object;
