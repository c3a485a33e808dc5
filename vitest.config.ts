import { defineConfig } from 'vitest/config';
// Tests run against dist/, as users' tests do, so it must be up to date.
await import('./scripts/build.mjs');
const { soffice } = await import(new URL('./dist/plugin.js', import.meta.url).href);

export default defineConfig({
  plugins: [soffice()],
  test: {
    include: ['tests/**/*.test.ts'],
    server: { deps: { external: [/\/dist\//] } },
    expect: { requireAssertions: true },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
