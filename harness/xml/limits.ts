/** The largest XML part that is read, in bytes. */
export const maxPartBytes = 256 * 1024 * 1024;

/** The deepest nesting of elements that is read. */
export const maxDepth = 1000;
