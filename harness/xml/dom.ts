import type { Attr, Element, Node } from '@xmldom/xmldom';

export const isElement = (node: Node): node is Element => node.nodeType === 1;
export const isAttribute = (node: Node): node is Attr => node.nodeType === 2;
export const isText = (node: Node): boolean => node.nodeType === 3 || node.nodeType === 4;

export const isNamespaceDeclaration = (node: Node): boolean => node.namespaceURI === 'http://www.w3.org/2000/xmlns/';

/** An element's attributes, without namespace declarations. */
export function attributesOf(node: Node): Attr[] {
  return isElement(node) ? [...node.attributes].filter((attribute) => !isNamespaceDeclaration(attribute)) : [];
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** XPath's string value. */
export function textOf(node: Node): string {
  if (node.nodeType !== 1 && node.nodeType !== 9) return node.nodeValue ?? '';
  return childrenOf(node)
    .map((child) => (isElement(child) || isText(child) ? textOf(child) : ''))
    .join('');
}

/** A path that selects just this node. */
export function pathOf(node: Node): string {
  if (isAttribute(node)) return `${pathOf(node.ownerElement!)}/@${node.name}`;
  if (!node.parentNode) return '';
  const namesakes = childrenOf(node.parentNode).filter((sibling) => sibling.nodeName === node.nodeName);
  const position = namesakes.length > 1 ? `[${namesakes.indexOf(node) + 1}]` : '';
  return `${pathOf(node.parentNode)}/${isElement(node) ? node.nodeName : isText(node) ? 'text()' : 'node()'}${position}`;
}
