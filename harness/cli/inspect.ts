import { messageOf, SofficeError, UsageError } from '../support/errors.js';
import { show, truncate } from '../support/text.js';
import { css } from '../uno/css.js';
import { helperNames } from '../uno/helpers.js';
import { remoteOf } from '../uno/proxy.js';
import type { Remote } from '../uno/remote.js';
import { type Command, documentFlags, jsonFlag, type Outcome, table, withDocuments } from './command.js';
import { isSetDirectly } from './direct-properties.js';

export const inspect: Command = {
  operands: 'FILE [EXPRESSION]',
  summary: 'Show the services, properties and methods of a document, or of, say, "paragraph(2).run(1)"',
  flags: {
    direct: { help: 'Show only the properties that are set directly' },
    repl: { help: 'Explore at a prompt, with completion' },
    ...documentFlags,
    ...jsonFlag,
  },
  run: ([file, expression = 'doc'], flags) =>
    withDocuments([file!], flags, async ([doc], office) => {
      const scope = { doc, office, css };
      const value = evaluate(/^(doc|office|css)\b/.test(expression) ? expression : `doc.${expression}`, scope);
      if (!flags.repl) return describe(value, Boolean(flags.direct));
      const { explore } = await import('./repl.js');
      await explore({ ...scope, it: value, inspect: (object: unknown) => console.log(describe(object, false).text) });
      return { text: '' };
    }),
};

function evaluate(expression: string, scope: Record<string, unknown>): unknown {
  try {
    return new Function(...Object.keys(scope), `return (${expression});`)(...Object.values(scope));
  } catch (error) {
    throw error instanceof SofficeError ? error : new UsageError(`Cannot evaluate ${expression}: ${messageOf(error)}`);
  }
}

function describe(value: unknown, onlyDirect: boolean): Outcome {
  const remote = remoteOf(value);
  if (!remote) return { text: show(value), data: { value } };
  const { name, services, interfaces } = remote.kind;
  const members = remote.members();
  const properties = propertiesOf(remote, members.properties).filter((it) => it.direct || !onlyDirect);
  const methods = Object.values(members.methods).sort();
  const helpers = helperNames(remote.kind);
  const rows = properties.map((it) => [
    `${it.direct ? '*' : ' '} ${it.name}`,
    'value' in it ? truncate(show(it.value), 160) : '(cannot be read)',
  ]);
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 && !onlyDirect ? ['', title, ...lines.map((it) => `  ${it}`)] : [];
  const lines = [
    name,
    ...section('Services', services),
    '',
    'Properties (* is set directly)',
    ...table(rows),
    ...section(
      'Methods',
      methods.map((it) => it.replace(/com\.sun\.star\.([a-z\d]+\.)+/g, '')),
    ),
    ...section('Helpers', helpers.length > 0 ? [helpers.join(', ')] : []),
  ];
  return { text: lines.join('\n'), data: { implementation: name, services, interfaces, properties, methods, helpers } };
}

function propertiesOf(
  remote: Remote,
  declared: Record<string, { type: string; readOnly: boolean }>,
): { name: string; direct: boolean; value?: unknown }[] {
  const names = Object.keys(declared).sort();
  const values = remote.read(names.filter((name) => isAffordable(remote, name)));
  return names.map((name) => ({
    name,
    ...declared[name],
    ...(name in values && { value: values[name] }),
    direct: isSetDirectly(remote, name),
  }));
}

/** On a sheet or a large range, these have an element for each of millions of cells. */
function isAffordable(remote: Remote, name: string): boolean {
  if (
    !/^(Data|DataArray|FormulaArray|RowDescriptions|ColumnDescriptions)$/.test(name) ||
    !remote.kind.is('sheet.XCellRangeAddressable')
  )
    return true;
  const { StartRow, EndRow, StartColumn, EndColumn } = remote.proxy.RangeAddress;
  return (EndRow - StartRow + 1) * (EndColumn - StartColumn + 1) <= 10_000;
}
