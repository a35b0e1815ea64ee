import type { InputLayout } from '@tidewire/events';
import { parseExactJson } from '@tidewire/model';
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Scalar } from 'yaml';
import { childOf, expectsText, malformed, MAX_DEPTH, objectOfEntries, tooDeep } from './reading.js';

/** Aliases may make a document this many times its size, or this large if that is more. */
const EXPANSION = { ratio: 10, floor: 100_000 };
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

export function readYaml(name: string, text: string, root: InputLayout): unknown {
  const lines = new LineCounter();
  // The library's own check of repeated keys takes quadratic time.
  const options = { schema: 'core', uniqueKeys: false, prettyErrors: false, resolveKnownTags: false } as const;
  const document = parseDocument(text, { ...options, lineCounter: lines });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault?.code === 'RESOURCE_EXHAUSTION') throw tooDeep(name);
  if (fault) {
    const problem = fault.code === 'MULTIPLE_DOCS' ? 'there is more than one document' : fault.message;
    throw malformed(name, `is not valid YAML, at line ${lines.linePos(fault.pos[0]).line}: ${problem.slice(0, 200)}`);
  }
  // The library would search the whole document for each alias.
  const [anchors, targets] = [new Map<string, unknown>(), new Map<unknown, unknown>()];
  visit(document, (_key, node, path) => {
    if (path.length > MAX_DEPTH * 3) throw tooDeep(name);
    if (isAlias(node) && !anchors.has(node.source)) throw malformed(name, 'has an alias with no anchor before it');
    if (isAlias(node)) targets.set(node, anchors.get(node.source));
    else if (isNode(node) && node.anchor) anchors.set(node.anchor, node);
  });

  let budget = Math.max(EXPANSION.floor, text.length * EXPANSION.ratio);
  const take = (given: unknown): unknown => {
    const node = targets.get(given) ?? given;
    // A value costs memory beyond its text.
    budget -= 8 + (isScalar(node) ? (node.source?.length ?? 0) : 0);
    if (budget < 0) throw malformed(name, `has aliases that make it over ${EXPANSION.ratio} times its size`);
    return node;
  };
  const valueOf = (given: unknown, layout: InputLayout, depth: number): unknown => {
    const node = take(given);
    if (depth > MAX_DEPTH) throw tooDeep(name);
    if (isSeq(node)) return node.items.map((item, at) => valueOf(item, layout.itemAt(at), depth + 1));
    if (!isMap(node)) return isScalar(node) ? scalarOf(node, layout) : null;
    const entries = node.items.map((pair) => {
      const key = take(pair.key);
      if (!isScalar(key)) throw malformed(name, 'has a key that is not text');
      return [key.source!, valueOf(pair.value, childOf(layout, key.source!), depth + 1)] as const;
    });
    return objectOfEntries(name, entries);
  };
  return valueOf(document.contents, root, 0);
}

/** Goes by what was written, so that no digit and no leading zero is lost. */
function scalarOf({ value, source = '' }: Scalar, layout: InputLayout): unknown {
  if (value === null || typeof value === 'string') return value;
  if (expectsText(layout)) return source;
  if (typeof value === 'boolean') return value;
  return JSON_NUMBER.test(source) ? parseExactJson(source) : source;
}
