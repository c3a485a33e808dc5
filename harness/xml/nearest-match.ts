import type { Node } from '@xmldom/xmldom';
import { plural, indent } from '../support/text.js';
import { childrenOf, isElement } from './dom.js';
import { excerpt } from './print.js';

type Select = (path: string) => Node[];

/** Says how far a path that matches nothing does match, and shows the XML there. */
export function explainNoMatch(path: string, select: Select): string {
  for (const start of beginnings(path).reverse()) {
    const nodes = trySelect(start, select);
    if (nodes.length === 0) continue;
    const several =
      nodes.length > 1 ? ` (${plural(nodes.length, 'node')}${nodes.length > 3 ? ', the first 3 shown' : ''})` : '';
    const shown = nodes.slice(0, 3).map((node) => excerpt(node, nodes.length > 1 ? 8 : 24));
    return `The path matches as far as ${shorten(start)}${several}:\n\n${indent(shown.join('\n'))}`;
  }
  const root = childrenOf(select('/')[0]!).find(isElement)!;
  return `No step of the path matches. The XML is:\n\n${indent(excerpt(root))}`;
}

/** The path cut before each step and each predicate that is not inside another. */
function beginnings(path: string): string[] {
  const found: string[] = [];
  let depth = 0;
  for (const { 0: token, index } of path.matchAll(/"[^"]*"|'[^']*'|\/\/?|[[\]()]/g)) {
    if (depth === 0 && index > 0 && (token.startsWith('/') || token === '[')) found.push(path.slice(0, index));
    if (token === '[' || token === '(') depth++;
    if (token === ']' || token === ')') depth--;
  }
  return found;
}

function shorten(path: string): string {
  const cuts = beginnings(path).filter((start) => path[start.length] === '/');
  return cuts.length > 2 ? `…${path.slice(cuts.at(-2)!.length)}` : path;
}

function trySelect(path: string, select: Select): Node[] {
  try {
    return select(path);
  } catch {
    // A cut through a union or a comparison is no path of its own.
    return [];
  }
}
