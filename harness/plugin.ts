// `vitest-soffice/plugin`, for `plugins` in vitest.config.ts.
export type { OfficeOptions } from './process/settings.js';
export { soffice } from './vitest/plugin.js';
