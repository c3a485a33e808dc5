import { parse } from 'node:path';
import { platform } from '../process/platform.js';
import { checkOptions } from '../support/suggest.js';
import { grabBag } from '../uno/properties.js';
import { remoteOf } from '../uno/proxy.js';
import type { Remote } from '../uno/remote.js';
import type { Untyped } from '../uno/types.js';
import { UnoError } from '../uno/uno-error.js';
import type { Origin } from '../xml/origin.js';
import { isZip } from '../xml/zip.js';
import { adopt } from './document-state.js';
import { formatOfFilter } from './filters.js';
import { type Application, factsOf, type Format, isOoxml, titleOf } from './formats.js';
import { causeOf, createHandler, type Question } from './interaction.js';
import type { Input } from './locate.js';
import { openOptionNames, type OpenOptions } from './open-options.js';
import { SavedFile } from './saved-file.js';
import { cannotOpen, stage } from './stage.js';
import { giveWindowSize, whileShown } from './window.js';
import type { Workspace } from './workspace.js';

// From css.document.MacroExecMode and UpdateDocMode; `css` would load its tables for just these.
export const macroMode = { never: 0, always: 4 };
const updateMode = { none: 0, full: 3 };

export function newDocument(workspace: Workspace, application: Application): Untyped {
  workspace.require(application);
  const name = `a new ${titleOf(application)} document`;
  const document = workspace.doing(`creating ${name}`, () => load(workspace, `private:factory/s${application}`, {}));
  adopt(document!, {
    origin: workspace.origin(name),
    stem: 'document',
    format: application === 'calc' ? 'ods' : 'odt',
  });
  return document!.proxy;
}

/** With `saved`, the input is a document's own export. */
export function openDocument(
  workspace: Workspace,
  input: Input,
  options: OpenOptions,
  saved?: { file: SavedFile; origin: Origin },
): Untyped {
  checkOptions('open', options, openOptionNames);
  const origin = saved?.origin ?? workspace.origin(input.name, 'after import');
  const name = saved ? `${input.name} ${saved.file.origin.phase}` : input.name;
  const { document, format } = workspace.doing(`loading ${name}`, () =>
    loadFile(workspace, { ...input, name }, options, saved !== undefined),
  );
  const source =
    saved?.file ??
    new SavedFile(input.bytes, input.path ?? '', { document: input.name }, workspace.settings.namespaces);
  adopt(document, { origin, source, format, stem: parse(input.path ?? 'document').name, macros: options.macros });
  // The view takes an XLS file's frozen panes only once it is shown.
  if (format === 'xls') whileShown(document, () => undefined);
  if (options.updateLinks && document.kind.is('util.XLinkUpdate')) document.proxy.updateLinks();
  // As upstream's tests do. Shapes and exports depend on the layout, and half of one would make them vary.
  if (document.kind.is('text.XTextDocument')) workspace.doing(`laying out ${name}`, () => document.proxy.pageCount);
  if (options.recalculate) document.proxy.calculateAll();
  return document.proxy;
}

function load(workspace: Workspace, url: string, properties: Record<string, unknown>): Remote | undefined {
  const given = Object.entries({ Hidden: true, ...properties }).filter(([, value]) => value !== undefined);
  const document = remoteOf(
    workspace.session.desktop.proxy.loadComponentFromURL(url, '_blank', 0, Object.fromEntries(given)),
  );
  if (document?.kind.is('sheet.XSpreadsheetDocument')) giveWindowSize(document);
  return document;
}

function loadFile(
  workspace: Workspace,
  input: Input,
  options: OpenOptions,
  isOwnExport: boolean,
): { document: Remote; format: Format | undefined } {
  const { url, format, filter, finishCheck } = stage(workspace, input, options);
  const questions: Question[] = [];
  let document: Remote | undefined;
  let thrown = '';
  try {
    document = load(workspace, url, {
      ...filter,
      // Newer versions fail on a password for OOXML that is not encrypted.
      Password: format && isOoxml(format) && isZip(input.bytes) ? undefined : options.password,
      AsTemplate: options.asTemplate,
      RepairPackage: options.repair,
      MacroExecutionMode: options.macros ? macroMode.always : macroMode.never,
      UpdateDocMode: options.updateLinks ? updateMode.full : updateMode.none,
      DocumentBaseURL: input.path && platform.fileUrl(input.path),
      InteractionHandler: createHandler(questions),
    });
  } catch (error) {
    if (!(error instanceof UnoError)) throw error;
    thrown = ` (${error.Message.replace(url, input.name)})`;
  }
  try {
    finishCheck();
    if (!document) {
      throw cannotOpen(
        input,
        causeOf(questions, options.password !== undefined) ??
          `LibreOffice cannot read it${thrown}; it is damaged, or not a document`,
      );
    }
    if (options.filter !== undefined) return { document, format: format ?? formatOfFilter(options.filter) };
    return { document, format: isOwnExport ? format : confirmFormat(document, input, format) };
  } catch (error) {
    if (workspace.session.isOpen) document?.proxy.close(true);
    throw error;
  }
}

/** The office goes by content, and falls back on plain text. This holds it to the extension. */
function confirmFormat({ kind, proxy }: Remote, input: Input, format: Format | undefined): Format | undefined {
  const filter: string =
    grabBag(kind.is('frame.XModel3') ? proxy.getArgs2(['FilterName']) : proxy.getArgs()).FilterName ?? '';
  if (format && factsOf(format).readBy?.test(filter) === false) {
    throw cannotOpen(
      input,
      `its content is not ${format}: LibreOffice reads it as '${filter}'. If that is meant, rename it or name a 'filter'`,
    );
  }
  if (!format && filter.startsWith('Text')) {
    throw cannotOpen(input, "its content is no known document format. For plain text or CSV, give the option 'format'");
  }
  if (!kind.is('text.XTextDocument') && !kind.is('sheet.XSpreadsheetDocument')) {
    throw cannotOpen(input, `it is neither a Writer nor a Calc document: LibreOffice reads it as '${filter}'`);
  }
  return format ?? formatOfFilter(filter);
}
