import type { Attr, Element, Node } from '@xmldom/xmldom';
import { capped, truncate } from '../support/text.js';
import { attributesOf, childrenOf, isAttribute, isElement, isText } from './dom.js';

export interface PrintOptions {
  /** Elements below this depth are shown as `…`. */
  depth?: number;
  /** The value to print for an attribute; undefined leaves the attribute out. */
  attribute?: (attribute: Attr) => string | undefined;
  /** What to print in place of a text node's content. */
  text?: (text: string, parent: Node) => string;
  skip?: (element: Element) => boolean;
}

export const escapeText = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export const escapeAttribute = (text: string): string =>
  escapeText(text).replace(/["\n\r\t]/g, (character) =>
    character === '"' ? '&quot;' : `&#${character.charCodeAt(0)};`,
  );

/** Indented XML without namespace declarations. An element that holds text stays on one line, so no space is lost. */
export function printXml(node: Node, options: PrintOptions = {}): string {
  const lines: string[] = [];
  const write = (current: Node, level: number): void => {
    const margin = '  '.repeat(level);
    const children = childrenOf(current).filter((child) => isElement(child) && !options.skip?.(child));
    if (!isElement(current) || children.length === 0 || holdsText(current)) {
      lines.push(margin + inline(current, options));
    } else if (level === options.depth) {
      lines.push(`${margin}<${tag(current, options)}>…</${current.nodeName}>`);
    } else {
      lines.push(`${margin}<${tag(current, options)}>`);
      for (const child of children) write(child, level + 1);
      lines.push(`${margin}</${current.nodeName}>`);
    }
  };
  write(node.nodeType === 9 ? childrenOf(node).find(isElement)! : node, 0);
  return lines.join('\n');
}

/** A node's XML, cut to a size that fits a failure message. */
export function excerpt(node: Node, maxLines = 24): string {
  const views = [3, 2, 1].map((depth) => printXml(node, { depth }).split('\n'));
  const lines = views.find((view) => view.length <= maxLines) ?? views.at(-1)!;
  return capped(lines, maxLines)
    .map((line) => truncate(line, 200))
    .join('\n');
}

// A space between two spans is text; white space with a line break is indentation.
const isContent = (node: Node): boolean => isText(node) && !/^[ \t]*\n[ \t\n]*$/.test(node.nodeValue!);
const holdsText = (element: Element): boolean => childrenOf(element).some(isContent);

function inline(node: Node, options: PrintOptions): string {
  if (isAttribute(node)) return `${node.name}="${escapeAttribute(node.value)}"`;
  if (!isElement(node)) return escapeText(options.text?.(node.nodeValue!, node.parentNode!) ?? node.nodeValue ?? '');
  const children = childrenOf(node);
  const keepsText = holdsText(node) || !children.some(isElement);
  const shown = children.filter((child) => (isElement(child) ? !options.skip?.(child) : keepsText && isText(child)));
  const content = shown.map((child) => inline(child, options)).join('');
  return content === '' ? `<${tag(node, options)}/>` : `<${tag(node, options)}>${content}</${node.nodeName}>`;
}

function tag(element: Element, options: PrintOptions): string {
  const attributes = attributesOf(element).flatMap((attribute) => {
    const value = options.attribute ? options.attribute(attribute) : attribute.value;
    return value === undefined ? [] : [` ${attribute.name}="${escapeAttribute(value)}"`];
  });
  return element.nodeName + attributes.join('');
}
