import js from '@eslint/js';
import ts from 'typescript-eslint';

export default ts.config(
  { ignores: ['dist', 'harness/uno/generated'] },
  js.configs.recommended,
  ts.configs.recommended,
  // The type checker reports unknown names in scripts, and knows Node's globals.
  { files: ['**/*.mjs'], rules: { 'no-undef': 'off' } },
  {
    // Users copy from these suites, so they must not need casts.
    files: ['tests/{writer,calc,uno}/**'],
    rules: { '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }] },
  },
);
