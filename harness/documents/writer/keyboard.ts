import type { Remote } from '../../uno/remote.js';
import { whileShown } from '../window.js';
import { workspaceOf } from '../workspace.js';

export interface Key {
  KeyCode: number;
  KeyChar?: string;
  Modifiers?: number;
}

// From css.awt.Key.
const codes: Record<string, number> = { '\n': 1280, '\t': 1282, '\b': 1283, ' ': 1284 };
export const shiftF12: Key = { KeyCode: 779, Modifiers: 1 };

export const keysOf = (text: string): Key[] =>
  text
    .replaceAll('\r\n', '\n')
    .split('')
    .map((character) => ({ KeyCode: codes[character] ?? 0, KeyChar: character === '\n' ? '\r' : character }));

/** Only a visible window with the focus takes keys. */
export function pressKeys(document: Remote, keys: Key[]): void {
  const workspace = workspaceOf(document);
  whileShown(document, ({ ContainerWindow, ComponentWindow }) => {
    ComponentWindow.setVisible(true);
    ContainerWindow.setFocus();
    ComponentWindow.setFocus();
    workspace.processEvents();
    const toolkit = workspace.service('awt.Toolkit');
    for (const key of keys) {
      toolkit.keyPress({ ...key, Source: ComponentWindow });
      toolkit.keyRelease({ ...key, Source: ComponentWindow });
      workspace.processEvents();
    }
  });
}
