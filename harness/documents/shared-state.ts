// Some calls change the office itself, not a document. An office so changed is not given to the next test.
import { isDeepStrictEqual } from 'node:util';
import { remoteOf } from '../uno/proxy.js';
import type { Remote } from '../uno/remote.js';
import type { Untyped } from '../uno/types.js';
import { type Configuration, configurationAt } from './configuration.js';
import type { Workspace } from './workspace.js';

/** Objects whose state belongs to the whole office. */
const officeWide =
  /ScSpreadsheetSettings|PathSettings|SwXAutoText|DatabaseContext|DicList|LinguProps|GlobalEventBroadcaster|GlobalAcceleratorConf|Clipboard|ApplicationScriptLibraryContainer/;
const readsAnyway = /^(create|query|hasMore|next|(add|remove)\w*Listener)/;
const settingsThatMatter =
  /Office\.(Writer|WriterWeb|Calc|Math|Linguistic|Compatibility|Common\W+(AutoCorrect|I18N|Filter|Save|Security|Undo))\b/;

const isCommand = (member: string): boolean => member === 'executeDispatch' || member === 'dispatch';

const fillsClipboard = (argument: Untyped): boolean =>
  /^\.uno:(Copy|Cut)/.test(
    argument?.constructor === Object ? argument.Complete : typeof argument === 'string' ? argument : '',
  );

export function watchSharedState(workspace: Workspace, configuration: Configuration): void {
  const { session } = workspace;
  const wear = (): void => void (session.connection.worn = true);
  let watching = false;
  session.beforeChange = ({ kind }: Remote, member: string, args: readonly unknown[]): void => {
    // No service reaches the clipboard of a headless office, so it cannot be emptied.
    if (isCommand(member) && args.some(fillsClipboard)) wear();
    if (member === 'commitChanges' && !configuration.isWriting) wear();
    if (officeWide.test(kind.name) && !readsAnyway.test(member)) wear();
    const mayReachFar = isCommand(member) || /SwX(View|Print)Settings/.test(kind.name);
    if (!mayReachFar || watching) return;
    watching = true;
    watchCommands(workspace, () => configuration.isWriting || wear());
  };
}

/** Commands such as .uno:ControlCodes look like settings of a view, and set the default for every later one. */
function watchCommands(workspace: Workspace, onChange: () => void): void {
  const readAll = (object: Untyped): unknown =>
    remoteOf(object)!.read(
      Object.keys(remoteOf(object)!.members().properties).filter((it) => !/^(Zoom|Types|PropertySetInfo)/.test(it)),
    );
  const writerDefaults = (): unknown => {
    const settings = workspace.has('writer') ? workspace.service('text.GlobalSettings') : undefined;
    return settings && [settings.ViewSettings, settings.PrintSettings].map(readAll);
  };
  const before = writerDefaults();
  const root = configurationAt(workspace, '/');
  const listener = {
    changesOccurred({ Changes }: { Changes: { Accessor: unknown }[] }): void {
      if (Changes.some((it) => settingsThatMatter.test(String(it.Accessor)))) onChange();
    },
  };
  root.addChangesListener(listener);
  workspace.session.beforeEnd(() => {
    root.removeChangesListener(listener);
    if (!isDeepStrictEqual(writerDefaults(), before)) onChange();
  });
}
