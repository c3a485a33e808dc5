// Real objects have more interfaces and properties than their services declare. This describes samples of them.
import { remoteOf } from '../../dist/uno/proxy.js';
import { emptyDescription } from './descriptions.mjs';
import { propertyOwners } from './members.mjs';

/** What documents create, where the instance has more than its service says. */
const created =
  /^com\.sun\.star\.(text\.(?!Text[Ff]ield\.|FieldMaster|Defaults)|style\.|sheet\.Sheet|document\.Settings|drawing\.(Rectangle|Ellipse|Line|Text|Custom|Group|GraphicObject|Connector)Shape)/;

/**
 * @param {import('../../dist/office.js').Office} office
 * @param {import('./descriptions.mjs').Api} api
 */
export function addRealObjects(office, api) {
  /** @type {any[]} */
  const [writer, calc] = [office.newWriter(), office.newCalc()];
  for (const document of [writer, calc]) {
    for (const name of document.getAvailableServiceNames()) {
      const modern = name
        .replace('.TextField.', '.textfield.')
        .replace('.FieldMaster.', '.fieldmaster.')
        .replace('.DocInfo.', '.docinfo.');
      if (modern !== name && api.types.has(modern)) api.creatable.set(name, modern);
      if (!created.test(name) && !/\.textfield\.(?!Database)/.test(name)) continue;
      const real = `com.sun.star.real.${name.split('.').slice(3).join('_')}`;
      try {
        add(api, real, [document.createInstance(name)]);
        api.creatable.set(name, real);
      } catch {
        // Some services need arguments; they keep their declared type.
      }
    }
  }
  for (const [name, target] of api.creatable) api.creatable.set(name, api.creatable.get(target) ?? target);
  for (const [name, samples] of Object.entries({ ...writerSamples(writer), ...calcSamples(calc) })) {
    add(api, `com.sun.star.real.${name}`, samples);
  }
}

/** @type {(document: any) => Record<string, any[]>} */
function writerSamples(document) {
  /** @type {(service: string) => any} */
  const insert = (service) => {
    const content = document.createInstance(`com.sun.star.${service}`);
    document.Text.insertTextContent(document.Text.End, content, false);
    return content;
  };
  document.Text.String = 'text';
  const shapes = ['drawing.CustomShape', 'text.TextFrame', 'text.TextGraphicObject'].map(insert);
  const [bookmark, footnote, field] = ['text.Bookmark', 'text.Footnote', 'text.textfield.PageNumber'].map(insert);
  const runs = [...document.paragraph(1)];
  const [table, section] = ['text.TextTable', 'text.TextSection'].map(insert);
  /** @type {(family: string) => any[]} */
  const style = (family) => [document.StyleFamilies.getByName(family).getByIndex(0)];
  return {
    WriterDocument: [document],
    WriterView: [document.CurrentController],
    Text: [document.Text],
    Paragraph: [document.paragraph(1)],
    Run: runs,
    TextCursor: [document.Text.createTextCursor()],
    TextViewCursor: [document.CurrentController.ViewCursor],
    TextRange: [document.Text.Start],
    Table: [table],
    TableCell: [table.getCellByName('A1')],
    Shape: shapes,
    TextFrame: [shapes[1]],
    Bookmark: [bookmark],
    Footnote: [footnote],
    Field: [field],
    Section: [section],
    ParagraphStyle: style('ParagraphStyles'),
    CharacterStyle: style('CharacterStyles'),
    WriterPageStyle: style('PageStyles'),
    FrameStyle: style('FrameStyles'),
    NumberingStyle: style('NumberingStyles'),
    NumberFormats: [document.NumberFormats],
  };
}

/** @type {(document: any) => Record<string, any[]>} */
function calcSamples(document) {
  const sheet = document.Sheets.getByIndex(0);
  return {
    CalcDocument: [document],
    CalcView: [document.CurrentController],
    Sheets: [document.Sheets],
    Sheet: [sheet],
    Cell: [sheet.getCellRangeByName('A1')],
    CellRange: [sheet.getCellRangeByName('A1:B2')],
    CellStyle: [document.StyleFamilies.getByName('CellStyles').getByIndex(0)],
    CalcPageStyle: [document.StyleFamilies.getByName('PageStyles').getByIndex(0)],
    PivotDescriptor: [sheet.DataPilotTables.createDataPilotDescriptor()],
  };
}

/** @type {(api: import('./descriptions.mjs').Api, name: string, samples: any[]) => void} */
function add(api, name, samples) {
  const description = api.types.get(name) ?? emptyDescription('SERVICE');
  const remotes = samples.map((sample) => /** @type {import('../../dist/uno/remote.js').Remote} */ (remoteOf(sample)));
  const traits = remotes.flatMap(({ kind }) => [...kind.services, ...kind.interfaces]);
  description.bases = [...new Set([...description.bases, ...traits.filter((it) => api.types.has(it))])];
  api.types.set(name, description);
  const declared = propertyOwners(api, name);
  for (const remote of remotes) {
    for (const [property, real] of Object.entries(remote.members().properties)) {
      const owner = declared.get(property);
      const own = owner?.properties[property];
      if (!owner) description.properties[property] ??= real;
      if (!own || owner.kind !== 'SERVICE') continue;
      // Where a service declares an enum and the object has a number, or the reverse, the object is right.
      const isEnum = [own, real].map((it) => api.types.get(it.type)?.kind === 'ENUM');
      if (isEnum[0] !== isEnum[1] && real.type !== 'any') own.type = real.type;
      if (!real.readOnly) own.readOnly = false;
    }
  }
}
