import type { Plugin } from 'vitest/config';
import type { Reporter, Vitest } from 'vitest/node';
import { Pool, type PoolAccess } from '../process/pool.js';
import { type OfficeOptions, resolveSettings } from '../process/settings.js';
import { documentsKey, type Provided, providedKey } from './provided.js';

/** The projects of one run share their workers, and so their offices. */
const pools = new WeakMap<Vitest, Promise<PoolAccess>>();

/** Keeps one warm office for each worker, and in watch mode reruns the tests of a document that changes. */
export function soffice(options: OfficeOptions = {}): Plugin {
  // A mistake in the options stops the run here, once.
  resolveSettings(options);
  return {
    name: 'vitest-soffice',
    async configureVitest({ vitest, project }) {
      if (!pools.has(vitest)) pools.set(vitest, openPool(vitest));
      const provided: Provided = {
        options,
        pool: await pools.get(vitest)!,
        root: project.config.root,
        watch: vitest.config.watch,
      };
      project.provide(providedKey as never, provided as never);
    },
  };
}

function openPool(vitest: Vitest): Promise<PoolAccess> {
  const pool = new Pool((notice) => vitest.logger.warn(`vitest-soffice: ${notice}`));
  const close = (): Promise<void> => {
    pools.delete(vitest);
    return pool.close();
  };
  vitest.onClose(close);
  // A change of the config file restarts vitest without closing it.
  vitest.onServerRestart(close);
  if (vitest.config.watch) watchDocuments(vitest, pool);
  return pool.open();
}

function watchDocuments(vitest: Vitest, pool: Pool): void {
  const users = new Map<string, Set<string>>();
  const normal = (path: string): string => path.replaceAll('\\', '/');
  const reporter: Reporter = {
    onTestRunStart: () => pool.forgetFailures(),
    onTestModuleEnd(module) {
      for (const test of module.children.allTests()) {
        for (const path of ((test.meta() as Record<string, string[]>)[documentsKey] ?? []).map(normal)) {
          if (!users.has(path)) vitest.vite.watcher.add(path);
          users.set(path, (users.get(path) ?? new Set<string>()).add(module.moduleId));
        }
      }
    },
  };
  vitest.config.reporters.push(reporter as never);
  (vitest.config.watchTriggerPatterns ??= []).push({
    pattern: /./,
    testsToRun: (path) => (users.has(normal(path)) ? [...users.get(normal(path))!] : undefined),
  });
}
