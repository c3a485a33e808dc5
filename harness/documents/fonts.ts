import type { Remote } from '../uno/remote.js';
import { twinOf } from './content/font-twins.js';
import { contentOf } from './content/index.js';
import type { ContentNode } from './content/node.js';
import { type Workspace, workspaceOf } from './workspace.js';

/** In lower case. */
export function installedFonts(workspace: Workspace): Set<string> {
  const descriptors: { Name: string }[] = workspace.service('awt.Toolkit').createScreenCompatibleDevice(1, 1).FontDescriptors;
  return new Set(descriptors.map((it) => it.Name.toLowerCase()));
}

/** A line for a failure message, if the document's text wants fonts that the machine lacks. */
export function fontNotes(document: Remote): string[] {
  let wanted: Set<string>;
  let installed: Set<string>;
  try {
    [wanted, installed] = [new Set(fontsIn(contentOf(document))), installedFonts(workspaceOf(document))];
  } catch {
    // The document is closed or the office gone. The failure that asked is the one to report.
    return [];
  }
  const missing = [...wanted].filter((font) => font !== '' && !installed.has(font.toLowerCase())).sort();
  const described = missing.map((font) => {
    const twin = twinOf(font);
    return twin && installed.has(twin.toLowerCase()) ? `${font} (${twin} stands in, with the same widths)` : font;
  });
  return missing.length > 0 ? [`The document wants fonts that this machine lacks: ${described.join(', ')}.`] : [];
}

function fontsIn({ properties, runs = [], children = [] }: ContentNode): string[] {
  const own = [properties, ...runs.map((run) => run.properties)].map((it) => String(it?.CharFontName ?? ''));
  return [...own, ...children.flatMap(fontsIn)];
}
