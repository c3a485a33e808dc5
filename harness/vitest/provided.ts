import type { PoolAccess } from '../process/pool.js';
import type { OfficeOptions } from '../process/settings.js';

/** What the plugin hands to the workers. */
export interface Provided {
  options: OfficeOptions;
  pool: PoolAccess;
  root: string;
  watch: boolean;
}

export const providedKey = 'vitest-soffice';

/** The key, in a test's `meta`, of the documents that it opened. */
export const documentsKey = 'sofficeDocuments';
