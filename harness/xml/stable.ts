// XML as snapshots store it. Users commit that text, so it must not change between releases.
import type { Attr, Element, Node } from '@xmldom/xmldom';
import { printXml } from './print.js';
import type { Xml } from './xml.js';

const pointer = /\b0x[\da-f]{6,}\b|\b0000[\dA-F]{12}\b/gi;
/** Frame numbers rise with each frame that the office has ever made. */
const frameLinks = /^(id|next|prev|upper|lower|follow|precede|master|symbol)$/;
const dumpOnly = /^(sfxViewShells|SdrMarkList)$/;

const revisionMarks = /^(w:rsid\w*|officeooo:(paragraph-)?rsid|w14:(para|text)Id|wp14:(anchor|edit)Id)$/;
const timeAttributes = /^(w:date|w16du:dateUtc|w16cex:dateUtc|dateTime|refreshedDate|meta:date)$/;
const timeElements = /^(dc:date|dcterms:(created|modified)|cp:lastPrinted|meta:(creation-date|print-date|editing-duration)|TotalTime)$/;
const randomNames = /^(list\d{6,}|ct\d{6,}|__Annotation__\d+_\d+|__(Fieldmark|RefHeading|RefNumPara|UnoMark|DdeLink)_+\w+)$/;
const guid = /\{[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}\}/gi;
const randomValues = /^(w:id|w:nsid|w:tmpl|c:axId|c:crossAx|w15:docId|w14:docId)$/;

/** Indented XML with no pointers, frame numbers, times or random ids. Ids are numbered anew, so links stay visible. */
export function stableXml(xml: Xml): string {
  const ids = new Map<string, string>();
  const renumber = (id: string): string => ids.get(id) ?? ids.set(id, `[id ${ids.size + 1}]`).get(id)!;
  const root = xml.select('/')[0]!;
  const { dump } = xml.origin;
  const isOfficeDump = dump === 'layout' || root.firstChild?.nodeName === 'SwDoc';

  const attribute = ({ name, value, ownerElement }: Attr): string | undefined => {
    if (isOfficeDump) return dumpAttribute(name, value, ownerElement!, dump === 'layout', renumber);
    if (revisionMarks.test(name)) return undefined;
    if (timeAttributes.test(name)) return '[time]';
    if (/^(w\d*:)?val$/.test(name) && randomValues.test(ownerElement!.nodeName)) return renumber(value);
    return randomNames.test(value) ? renumber(value) : value.replace(guid, renumber);
  };
  const text = (content: string, parent: Node): string => {
    const isSetting = /^Rsid/.test((parent as Element).getAttribute?.('config:name') ?? '');
    if (timeElements.test(parent.nodeName)) return '[time]';
    return isSetting || parent.nodeName === 'x14:id' ? renumber(content) : content;
  };
  const skip = ({ nodeName }: Element): boolean => (isOfficeDump ? dumpOnly.test(nodeName) : nodeName === 'w:rsids');
  return printXml(root, { attribute, text, skip });
}

function dumpAttribute(name: string, value: string, element: Element, isLayout: boolean, renumber: (id: string) => string): string | undefined {
  if (/^(Portion|portion|Line|rText|expand|m_Text)$/.test(name)) return value;
  if (name === 'ptr' || name === 'symbol' || (isLayout && frameLinks.test(name))) return undefined;
  if (value.replace(pointer, '') === '' && value !== '') return undefined;
  if (/^(date|time|m_nTime|m_nDate)$/i.test(name)) return '[time]';
  if (/Rsid/.test(element.nodeName + (element.getAttribute('typeName') ?? '')) && /^(value|presentation)$/.test(name)) return undefined;
  if (/^(SwRangeRedline|SwRedlineData)$/.test(element.nodeName) && name === 'id') return undefined;
  return value.replace(pointer, '[pointer]').replace(/\blist\d{6,}|__\w+__\d+_\d+/g, renumber);
}
