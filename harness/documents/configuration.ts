import { unknownName } from '../support/suggest.js';
import { any } from '../uno/typed-values.js';
import type { Untyped } from '../uno/types.js';
import { UnoError } from '../uno/uno-error.js';
import type { Workspace } from './workspace.js';

interface Change {
  group: Untyped;
  name: string;
  before: unknown;
  after: unknown;
}

export function configurationAt(workspace: Workspace, path: string): Untyped {
  const provider = workspace.service('configuration.ConfigurationProvider');
  const nodePath = any('com.sun.star.beans.NamedValue', { Name: 'nodepath', Value: path });
  return provider.createInstanceWithArguments('com.sun.star.configuration.ConfigurationUpdateAccess', [nodePath]);
}

/** A session's changes to the office's configuration. They hold only while the session is the one that speaks. */
export class Configuration {
  /** True during our own writes, which are undone and so leave no trace. */
  isWriting = false;
  readonly #changes: Change[] = [];

  constructor(private readonly workspace: Workspace) {
    const { session } = workspace;
    const undo = (): void => this.#write(this.#changes.toReversed(), 'before');
    session.turns.enter = () => this.#write(this.#changes, 'after');
    session.turns.leave = undo;
    session.beforeEnd(() => {
      session.connection.giveTurn(session.turns);
      undo();
      this.#changes.length = 0;
    });
  }

  get(path: string): Untyped {
    const { group, name } = this.#find(path);
    return group.getByName(name);
  }

  set(path: string, after: unknown): void {
    const { group, name } = this.#find(path);
    const change = { group, name, before: group.getByName(name), after };
    this.#write([change], 'after');
    this.#changes.push(change);
  }

  #write(changes: Change[], side: 'before' | 'after'): void {
    if (!this.workspace.session.isOpen) return;
    this.isWriting = true;
    try {
      for (const change of changes) {
        change.group.setPropertyValue(change.name, change[side]);
        change.group.commitChanges();
      }
    } finally {
      this.isWriting = false;
    }
  }

  #find(path: string): { group: Untyped; name: string } {
    const steps = path.replace(/^\/?(org\.openoffice\.)?/, 'org.openoffice.').split(/\/(?![^[]*\])/);
    const name = steps.at(-1)!;
    const group = this.#access(steps.slice(0, -1));
    if (group?.hasByName(name)) return { group, name };
    const known = steps.findLastIndex((_, index) => this.#access(steps.slice(0, index)));
    const parent = steps.slice(0, known);
    throw unknownName(
      'setting',
      steps[known]!,
      this.#access(parent).getElementNames(),
      `The configuration at /${parent.join('/')}`,
    );
  }

  #access(steps: string[]): Untyped {
    try {
      return configurationAt(this.workspace, `/${steps.join('/')}`);
    } catch (error) {
      if (error instanceof UnoError) return undefined;
      throw error;
    }
  }
}
