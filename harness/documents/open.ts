import { writeFileSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { platform } from '../process/platform.js';
import { DocumentError, messageOf, UsageError, XmlError } from '../support/errors.js';
import { checkOptions } from '../support/suggest.js';
import { grabBag } from '../uno/properties.js';
import { remoteOf } from '../uno/proxy.js';
import type { Remote } from '../uno/remote.js';
import type { Untyped } from '../uno/types.js';
import { UnoError } from '../uno/uno-error.js';
import type { Origin } from '../xml/origin.js';
import { isZip } from '../xml/zip.js';
import { checkXml, writeFlatXml } from './check-file.js';
import { type CsvImportOptions, decodeText, prepareCsvImport } from './csv.js';
import { adopt } from './document-state.js';
import { formatOfFilter, requireFilter } from './filters.js';
import { type Application, applicationOf, factsOf, type Format, formatOfPath, isOoxml, requireFormat, titleOf } from './formats.js';
import { causeOf, createHandler, type Question } from './interaction.js';
import type { Input } from './locate.js';
import { SavedFile } from './saved-file.js';
import { containerOf, faultOf, formatOfContent } from './sniff.js';
import { giveWindowSize, whileShown } from './window.js';
import type { Workspace } from './workspace.js';

export interface OpenOptions {
  password?: string;
  /** An import filter's name, such as `HTML (StarWriter)`. With one, the content need not fit the extension. */
  filter?: string;
  filterOptions?: string;
  /** Makes a new, untitled document from the file. */
  asTemplate?: boolean;
  /** What the content is, for bytes of CSV or plain text, or a file with another extension. */
  format?: Format;
  csv?: CsvImportOptions;
  /** Lets the document's macros run, on loading and through `executeMacro`. */
  macros?: boolean;
  /** Updates linked sections and sheets, and the parts of a master document. */
  updateLinks?: boolean;
  /** Lets LibreOffice repair a damaged package, and leaves malformed XML to it. */
  repair?: boolean;
  /** Calc: recalculates all formulas after loading, in place of the results that the file holds. */
  recalculate?: boolean;
}

export const openOptionNames = ['password', 'filter', 'filterOptions', 'asTemplate', 'format', 'csv', 'macros', 'updateLinks', 'repair', 'recalculate'];

// From css.document.MacroExecMode and UpdateDocMode; `css` would load its tables for just these.
export const macroMode = { never: 0, always: 4 };
const updateMode = { none: 0, full: 3 };

export function newDocument(workspace: Workspace, application: Application): Untyped {
  workspace.require(application);
  const name = `a new ${titleOf(application)} document`;
  const document = workspace.doing(`creating ${name}`, () => load(workspace, `private:factory/s${application}`, {}));
  adopt(document!, { origin: workspace.origin(name), stem: 'document', format: application === 'calc' ? 'ods' : 'odt' });
  return document!.proxy;
}

/** Opens a copy, so that nothing can change the user's file or appear beside it. */
export function openDocument(workspace: Workspace, input: Input, options: OpenOptions, saved?: { file: SavedFile; origin: Origin }): Untyped {
  checkOptions('open', options, openOptionNames);
  const origin = saved?.origin ?? workspace.origin(input.name, 'after import');
  const name = saved ? `${input.name} ${saved.file.origin.phase}` : input.name;
  const { document, format } = workspace.doing(`loading ${name}`, () => new Load(workspace, { ...input, name }, options).run());
  const source = saved?.file ?? new SavedFile(input.bytes, input.path ?? '', { document: input.name }, workspace.settings.namespaces);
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
  const document = remoteOf(workspace.session.desktop.proxy.loadComponentFromURL(url, '_blank', 0, Object.fromEntries(given)));
  if (document?.kind.is('sheet.XSpreadsheetDocument')) giveWindowSize(document);
  return document;
}

/** Checks a file and writes the copy that the office reads. Also for content that goes into an open document. */
export class Load {
  readonly #format: Format | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly input: Input,
    private readonly options: OpenOptions,
  ) {
    const named = options.format ? requireFormat(options.format) : options.csv ? 'csv' : undefined;
    this.#format = named ?? (input.path ? formatOfPath(input.path) : formatOfContent(input.bytes));
  }

  run(): { document: Remote; format: Format | undefined } {
    const { workspace, input, options } = this;
    const { url, properties } = this.stage();
    const questions: Question[] = [];
    let document: Remote | undefined;
    let thrown: string | undefined;
    try {
      document = load(workspace, url, {
        ...properties,
        // Newer versions fail on a password for OOXML that is not encrypted.
        Password: this.#format && isOoxml(this.#format) && isZip(input.bytes) ? undefined : options.password,
        AsTemplate: options.asTemplate,
        RepairPackage: options.repair,
        MacroExecutionMode: options.macros ? macroMode.always : macroMode.never,
        UpdateDocMode: options.updateLinks ? updateMode.full : updateMode.none,
        DocumentBaseURL: input.path && platform.fileUrl(input.path),
        InteractionHandler: createHandler(questions),
      });
    } catch (error) {
      if (!(error instanceof UnoError)) throw error;
      thrown = error.Message;
    }
    if (!document) {
      const fallback = `LibreOffice cannot read it${thrown ? ` (${thrown.replace(url, input.name)})` : ''}; it is damaged, or not a document`;
      throw this.#refuse(causeOf(questions, options.password !== undefined) ?? fallback);
    }
    return { document, format: this.#checkFilter(document) };
  }

  stage(): { url: string; properties: Record<string, unknown> } {
    const { workspace, input, options } = this;
    const format = this.#format;
    if (format === 'pdf' && !options.filter) throw new UsageError(`Cannot open ${input.name}: PDF is for export only.`);
    if (format) workspace.require(applicationOf(format));
    if (options.filter !== undefined) requireFilter(workspace, options.filter, 'import');
    if (input.bytes.length === 0) throw this.#refuse('the file is empty');
    const fault = format && !options.filter ? faultOf(input.bytes, format) : undefined;
    if (fault) throw this.#refuse(fault);
    const path = workspace.temporaryPath(input.path ? basename(input.path) : `document${format ? `.${format}` : ''}`);
    const defaults = this.#write(path);
    const properties = { FilterName: options.filter ?? defaults?.filter, FilterOptions: options.filterOptions ?? defaults?.filterOptions };
    return { url: platform.fileUrl(path), properties: Object.fromEntries(Object.entries(properties).filter(([, it]) => it !== undefined)) };
  }

  #write(path: string): { filter: string | undefined; filterOptions: string } | undefined {
    const { bytes, name } = this.input;
    const { csv, filter, filterOptions, repair } = this.options;
    const container = containerOf(bytes);
    const isCsv = filter ? filter === factsOf('csv').calc : this.#format === 'csv';
    if (csv && filterOptions !== undefined) throw new UsageError("Give either 'csv' or 'filterOptions', not both.");
    if (isCsv) {
      const prepared = filterOptions === undefined ? prepareCsvImport(bytes, name, csv ?? {}) : { bytes, filterOptions };
      writeFileSync(path, prepared.bytes);
      return { filter: factsOf('csv').calc, filterOptions: prepared.filterOptions };
    }
    if (this.#format === 'txt' && (filter ?? 'Text (encoded)') === 'Text (encoded)') {
      const refuse = (cause: string): Error => new DocumentError(`Cannot open ${name}: ${cause}`);
      writeFileSync(path, filterOptions ? bytes : decodeText(bytes, undefined, refuse, "Give it, as in { filterOptions: 'MS_1252' }."));
      return { filter: 'Text (encoded)', filterOptions: 'UTF8' };
    }
    const isFlatXml = container === 'xml' && (this.#format ? factsOf(this.#format).container === 'xml' : !filter);
    try {
      if (isFlatXml) writeFlatXml(path, bytes, name);
      else writeFileSync(path, bytes);
    } catch (error) {
      throw error instanceof XmlError ? new DocumentError(`Cannot open ${messageOf(error).replace(' is malformed', ': it is malformed')}`) : error;
    }
    if ((isFlatXml || container === 'zip') && !repair) checkXml(this.workspace, path, !isFlatXml, name);
    return undefined;
  }

  /** The office goes by content, and falls back on plain text. This holds it to the extension. */
  #checkFilter(document: Remote): Format | undefined {
    const format = this.#format;
    const filter: string = grabBag(document.kind.is('frame.XModel3') ? document.proxy.getArgs2(['FilterName']) : document.proxy.getArgs()).FilterName ?? '';
    const expected = format && factsOf(format).readBy;
    const isKnown = document.kind.is('text.XTextDocument') || document.kind.is('sheet.XSpreadsheetDocument');
    let fault: string | undefined;
    if (this.options.filter !== undefined) fault = undefined;
    else if (expected && !expected.test(filter)) fault = `its content is not ${format}: LibreOffice reads it as '${filter}'. If that is meant, rename it or name a 'filter'`;
    else if (!format && filter.startsWith('Text')) fault = "its content is no known document format. For plain text or CSV, give the option 'format'";
    else if (!isKnown) fault = `it is neither a Writer nor a Calc document: LibreOffice reads it as '${filter}'`;
    if (!fault) return format ?? formatOfFilter(filter);
    document.proxy.close(true);
    throw this.#refuse(fault);
  }

  #refuse(cause: string): DocumentError {
    return new DocumentError(`Cannot open ${this.input.name}: ${cause}.`);
  }
}
