import type { InputLayout } from '@tidewire/events';
import sax from 'sax';
import { childOf, decodeText, expectsText, malformed, MAX_DEPTH, objectOfEntries, tooDeep } from './reading.js';

const DECLARED_ENCODING = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/;
const NOT_DATA = /^(xmlns(:|$)|xsi:|xml:)/;

interface Element {
  readonly name: string;
  readonly line: number;
  readonly attributes: Record<string, string>;
  readonly children: Element[];
  text: string;
}

/** XML has no types and no lists of its own, so the layout says what each element is. */
export function readXml(name: string, bytes: Buffer, charset: string | undefined, layout: InputLayout): unknown {
  const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1];
  return valueOf(name, parse(name, decodeText(name, bytes, charset ?? declared).replace(/\r\n?/g, '\n')), layout);
}

function parse(name: string, text: string): Element {
  const parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions);
  const refuse = (problem: string): never => {
    throw malformed(name, `is not valid XML, at line ${parser.line + 1}: ${problem.slice(0, 200)}`);
  };
  const document: Element = { name: '', line: 0, attributes: {}, children: [], text: '' };
  const open = [document];
  parser.onerror = ({ message }) => refuse(message.split('\n')[0]!);
  parser.ondoctype = () => {
    throw malformed(name, 'has a DOCTYPE, which is not allowed: no entity is ever defined or fetched');
  };
  parser.onopentag = (tag) => {
    const { attributes } = tag as sax.Tag;
    const element = { name: tag.name, line: parser.line + 1, attributes, children: [], text: '' };
    open.at(-1)!.children.push(element);
    if (open.push(element) > MAX_DEPTH) throw tooDeep(name);
  };
  parser.onclosetag = () => void open.pop();
  parser.ontext = parser.oncdata = (piece) => void (open.at(-1)!.text += piece);
  parser.write(text).close();
  return document.children.length === 1 ? document.children[0]! : refuse('there must be one root element');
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
    return children.map((child) => valueOf(name, child, layout.item));
  }
  const members = children.map((child) => {
    const key = child.name === 'ENTRY' ? (child.attributes.key ?? child.name) : child.name;
    return [key, valueOf(name, child, childOf(layout, key))] as const;
  });
  return objectOfEntries(name, [...given, ...members]);
}
