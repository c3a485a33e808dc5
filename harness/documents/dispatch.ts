import { LookupError } from '../support/errors.js';
import { unknownName } from '../support/suggest.js';
import type { Remote } from '../uno/remote.js';
import type { Untyped } from '../uno/types.js';
import { subjectOf } from './pick.js';
import { workspaceOf } from './workspace.js';

/** Runs a `.uno:` command. The office ignores one that is unknown or disabled, so this asks first. */
export function dispatch(document: Remote, command: string, args: Record<string, unknown>): Untyped {
  const workspace = workspaceOf(document);
  const complete = /^[\w.]+:/.test(command) ? command : `.uno:${command}`;
  const frame = document.proxy.CurrentController.Frame;
  const [, url] = workspace.service('util.URLTransformer').parseStrict({ Complete: complete });
  const dispatcher = frame.queryDispatch(url, '', 0);
  if (!dispatcher) {
    const module = workspace.service('frame.ModuleManager').identify(frame);
    const known = workspace.service('frame.UICommandDescription').getByName(module).getElementNames();
    throw unknownName('command', complete, known, subjectOf(document));
  }
  // Which commands apply follows the selection only after a timer has run.
  workspace.processEvents();
  let enabled = true;
  const listener = { statusChanged: (event: { IsEnabled: boolean }) => void (enabled = event.IsEnabled) };
  dispatcher.addStatusListener(listener, url);
  dispatcher.removeStatusListener(listener, url);
  if (!enabled)
    throw new LookupError(
      `The command ${complete} is disabled in ${subjectOf(document)}, with its present selection and state.`,
    );
  const outcome = workspace.service('frame.DispatchHelper').executeDispatch(frame, complete, '', 0, args);
  workspace.processEvents();
  return outcome?.Result;
}
