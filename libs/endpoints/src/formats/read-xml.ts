import type { InputLayout } from '@tidewire/events';
import { SaxesParser } from 'saxes';
import type { Document } from './read-document.js';
import {
  childOf,
  decodeText,
  expectsText,
  malformed,
  MAX_DEPTH,
  objectOfEntries,
  tooDeep,
  tooManyItems,
} from './reading.js';

const DECLARED_ENCODING = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/;
/** The tree is held in memory, before its lists can be told from its objects. */
const ELEMENTS_PER_ITEM = 3;
const NOT_DATA = /^(xmlns(:|$)|xsi:|xml:)/;

interface Element {
  readonly name: string;
  readonly line: number;
  readonly attributes: Record<string, string>;
  readonly children: Element[];
  text: string;
}

/** XML has no types and no lists of its own, so the layout says what each element is. */
export function readXml({ name, bytes, charset }: Document, layout: InputLayout, maxItems: number): unknown {
  const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1];
  return valueOf(name, parse(name, decodeText(name, bytes, charset ?? declared), maxItems * ELEMENTS_PER_ITEM), layout);
}

function parse(name: string, text: string, maxElements: number): Element {
  const parser = new SaxesParser();
  const document: Element = { name: '', line: 0, attributes: {}, children: [], text: '' };
  const open = [document];
  let count = 0;
  const addText = (piece: string): void => void (open.at(-1)!.text += piece);
  parser.on('error', ({ message }) => {
    throw malformed(name, `is not valid XML, at line ${parser.line}: ${message.replace(/^[\d:]+ /, '').slice(0, 200)}`);
  });
  parser.on('doctype', () => {
    throw malformed(name, 'has a DOCTYPE, which is not allowed: no entity is ever defined or fetched');
  });
  parser.on('opentag', ({ name: tag, attributes }) => {
    const element = { name: tag, line: parser.line, attributes, children: [], text: '' };
    if (++count > maxElements) throw tooManyItems(name, maxElements);
    open.at(-1)!.children.push(element);
    if (open.push(element) > MAX_DEPTH) throw tooDeep(name);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(text).close();
  return document.children[0]!;
}

function valueOf(name: string, element: Element, layout: InputLayout): unknown {
  const { attributes, children, text } = element;
  const refuse = (problem: string): never => {
    throw malformed(name, `has, at line ${element.line}, an element ${element.name.slice(0, 100)} that ${problem}`);
  };
  if (['true', '1'].includes(attributes['xsi:nil']!))
    return children.length > 0 || text.trim() ? refuse('is nil, but not empty') : null;
  if (attributes.encoding === 'base64' && children.length === 0 && !layout.types.has('object')) {
    if (!/^[A-Za-z\d+/\s]*={0,2}\s*$/.test(text)) refuse('is not base64');
    return decodeText(name, Buffer.concat([Buffer.from('\ufeff'), Buffer.from(text, 'base64')]), undefined);
  }
  const given = Object.entries(attributes).filter(
    ([key]) => !NOT_DATA.test(key) && !(element.name === 'ENTRY' && key === 'key'),
  );
  const expects = (...types: string[]): boolean => types.some((type) => layout.types.has(type));
  const [mayBeList, mayBeObject] = [expects('array', 'tuple'), expects('object', 'record')];
  if (children.length === 0 && given.length === 0 && (text.trim() || !(mayBeList || mayBeObject)))
    return expectsText(layout) || expects('unknown', 'any') ? text : text.trim();
  if (text.trim()) refuse('has text beside its elements or attributes');
  const looksLikeList = children.length > 0 && children.every((child) => ['ITEM', 'ROW'].includes(child.name));
  if (mayBeList === mayBeObject ? looksLikeList : mayBeList) {
    if (given.length > 0) refuse('is a list, and so takes no attributes');
    return children.map((child, at) => valueOf(name, child, layout.itemAt(at)));
  }
  const members = children.map((child) => {
    const key = child.name === 'ENTRY' ? (child.attributes.key ?? child.name) : child.name;
    return [key, valueOf(name, child, childOf(layout, key))] as const;
  });
  return objectOfEntries(name, [...given, ...members]);
}
