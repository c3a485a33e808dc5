import { createRequire } from 'node:module';

/** Loads CommonJS and JSON synchronously, so that a test pays only for the libraries that it uses. */
export const load = createRequire(import.meta.url);

/** Computes a value on first use. */
export function lazy<T>(compute: () => T): () => T {
  let box: { value: T } | undefined;
  return () => (box ??= { value: compute() }).value;
}
