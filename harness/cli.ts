#!/usr/bin/env node
// `npx vitest-soffice`
import { main } from './cli/main.js';

// As in `dump … | head`.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 2));
process.exitCode = await main(process.argv.slice(2));
