import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { layoutOf, readInput } from '@tidewire/events';
import { TidewireError, type AnyRow } from '@tidewire/model';
import { Refusal, type JsonObject } from '@tidewire/protocol';
import { RequiredValue, type Parameter, type ParameterPlace } from '../definition/parameters.js';
import { isParameter } from '../definition/paths.js';
import type { Route } from '../definition/routes.js';

const PLACES: Record<ParameterPlace, string> = { path: 'path parameter', query: 'query parameter', headers: 'header' };

export type ParameterValues = Record<ParameterPlace, AnyRow>;

/** The parts of a path, still encoded, without the `/gwf` that any path may have. */
export function partsOf(url: string): string[] {
  return url.replace(/^(\/gwf(?=\/))?\/|\/?(\?.*)?$/gs, '').split('/');
}

/** What a request asks for: its path, its query and its headers. */
export class Target {
  readonly query: URLSearchParams;
  private readonly parts: string[];

  constructor(private readonly request: IncomingMessage) {
    const search = /\?.*/s.exec(request.url!)?.[0] ?? '';
    try {
      this.parts = partsOf(request.url!).map(decodeURIComponent);
      // URLSearchParams would put a replacement character for each bad byte.
      decodeURIComponent(search.replace(/%(?![\da-f]{2})/gi, ''));
    } catch {
      throw new TidewireError('INVALID_PARAMETER', 'The URL has a percent escape that is not UTF-8');
    }
    this.query = new URLSearchParams(search);
  }

  hasPathOf({ segments }: Route): boolean {
    const { parts } = this;
    return (
      segments.length === parts.length &&
      segments.every((segment, at) => (isParameter(segment) ? parts[at] !== '' : segment === parts[at]))
    );
  }

  /** Why the route is not matched. A secret's value is never shown, and nor is what was sent for it. */
  mismatchesOf(route: Route): TidewireError[] {
    return route.parameters.flatMap((parameter) => {
      const { place, name, rule, isRequired } = parameter;
      const texts = this.textsOf(route, parameter);
      const isMet = rule instanceof RequiredValue ? texts.length === 1 && rule.matches(texts[0]!) : texts.length > 0;
      if (isMet || !isRequired) return [];
      const values =
        rule instanceof RequiredValue ? ` to be ${rule.published?.join(' or ') ?? 'its secret value'}` : '';
      return new TidewireError(
        'PARAMETER_NOT_FOUND',
        `${route.title} needs the ${PLACES[place]} ${name}${values}`,
        name,
      );
    });
  }

  async valuesFor(route: Route): Promise<ParameterValues> {
    const values: ParameterValues = { path: {}, query: {}, headers: {} };
    for (const parameter of route.parameters)
      values[parameter.place][parameter.name] = await valueOf(parameter, this.textsOf(route, parameter));
    return values;
  }

  private textsOf({ segments }: Route, { place, name }: Parameter): string[] {
    if (place === 'path') return [this.parts[segments.indexOf(`{${name}}`)]!];
    if (place === 'query') return this.query.getAll(name);
    return (this.request.headersDistinct[name.toLowerCase()] ?? []).map((text) => {
      const bytes = Buffer.from(text, 'latin1');
      return isUtf8(bytes) ? bytes.toString() : text;
    });
  }
}

async function valueOf({ place, name, rule }: Parameter, texts: readonly string[]): Promise<unknown> {
  if (rule instanceof RequiredValue) return texts[0];
  const refusal = (problem: string): TidewireError =>
    new TidewireError('INVALID_PARAMETER', `The ${PLACES[place]} ${name}${problem}`, name);
  const isList = layoutOf(rule).types.has('array');
  if (texts.length > 1 && !isList) throw refusal(' is given twice');
  // Only a query repeats its name for a list. Elsewhere commas part the values.
  const list = place === 'query' ? texts : texts.flatMap((text) => text.split(/\s*,\s*/));
  const given: unknown = isList && texts.length > 0 ? list : texts[0];
  return readInput(name, rule, given as JsonObject).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    throw refusal(error.message.startsWith(' ') ? error.message : `: ${error.message}`);
  });
}
