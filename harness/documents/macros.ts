import { LookupError, UsageError } from '../support/errors.js';
import type { Remote } from '../uno/remote.js';
import type { Untyped } from '../uno/types.js';
import { UnoError } from '../uno/uno-error.js';
import { encode } from '../uno/values.js';
import { stateOf } from './document-state.js';
import { workspaceOf } from './workspace.js';

/** Runs `Library.Module.Sub` (Basic), `file.py$function` (Python), or a whole `vnd.sun.star.script:` URL. */
export function executeMacro(document: Remote, macro: string, args: unknown[]): Untyped {
  const { macros, source, origin } = stateOf(document);
  if (!macros) throw new UsageError(`Macros are off in ${origin.document}. Open it with { macros: true }.`);
  const workspace = workspaceOf(document);
  const language = macro.includes('$') ? 'Python' : 'Basic';
  const url = macro.startsWith('vnd.sun.star.script:') ? macro : `vnd.sun.star.script:${macro}?language=${language}&location=document`;
  const [, file, name] = /^vnd\.sun\.star\.script:([^?$]+)\$([^?]+)\?.*location=document/.exec(url) ?? [];
  if (file && !workspace.service('script.provider.ScriptProviderForPython')) {
    const code = source!.text(`Scripts/python/${file.replaceAll('|', '/')}`);
    const wires = args.map((it) => encode(document.session, it));
    document.session.connection.noteChange();
    return document.decode(document.request('runPython', [code, name, wires], () => `executeMacro('${macro}')`));
  }
  try {
    return document.proxy.getScriptProvider().getScript(url).invoke(args)[0];
  } catch (error) {
    if (!(error instanceof UnoError) || !error.type.endsWith('ScriptFrameworkErrorException')) throw error;
    throw new LookupError(`${origin.document} cannot run the macro '${macro}': ${error.Message.trim()}`);
  }
}
