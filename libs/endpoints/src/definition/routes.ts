import { DefinitionError, didYouMean } from '@tidewire/model';
import { z } from 'zod';
import { DEFAULT_CONFIG, nestConfig, type ResolvedConfig } from './config.js';
import type { EndpointDefinition } from './endpoint.js';
import type { Grouping, WebHandlers } from './groups.js';
import { formatOf, JSON_TYPE, MULTIPART_TYPE } from './media-types.js';
import { parametersOf, RequiredValue } from './parameters.js';
import { isParameter, parameterNamesOf } from './paths.js';

export type EndpointTree = EndpointDefinition | Grouping | WebHandlers;

/** An endpoint in its place, with what it inherits. Its parsers and composers are only those for its own types. */
export interface Route extends EndpointDefinition {
  /** As in `/alpha/trades/{tradeId}`. */
  readonly path: string;
  /** The method and the path. */
  readonly title: string;
  readonly config: ResolvedConfig;
  /** Undefined for any type. */
  readonly accepts: readonly string[] | undefined;
}

/** In the order in which they are tried: fixed parts before parameters, and then those that require the most. */
export function routesOf(appName: string, trees: readonly EndpointTree[]): Route[] {
  const walk = (tree: EndpointTree, outer: readonly string[], inherited: ResolvedConfig): Route[] => {
    const segments = tree.kind === 'webHandlers' ? (tree.segments ?? outer) : [...outer, ...tree.segments];
    const config = nestConfig(inherited, tree.config);
    return tree.kind === 'endpoint'
      ? [routeOf(tree, segments, config)]
      : tree.endpoints.flatMap((each) => walk(each, segments, config));
  };
  const routes = trees.flatMap((tree) => walk(tree, [appName], DEFAULT_CONFIG));
  refuseTwins(routes);
  const pattern = ({ segments }: Route): string => segments.map((each) => Number(isParameter(each))).join('');
  const demands = ({ parameters }: Route): number =>
    parameters.reduce(
      (sum, { isRequired, rule }) => sum + Number(isRequired) + Number(rule instanceof RequiredValue),
      0,
    );
  return routes.sort((left, right) => pattern(left).localeCompare(pattern(right)) || demands(right) - demands(left));
}

function routeOf(endpoint: EndpointDefinition, segments: readonly string[], inherited: ResolvedConfig): Route {
  const { method, body, output, permissions } = endpoint;
  const path = `/${segments.join('/')}`;
  const title = `${method} ${path}`;
  const refuse = (problem: string): never => {
    throw new DefinitionError(`The endpoint ${title} ${problem}`);
  };
  const names = parameterNamesOf(segments);
  if (new Set(names).size < names.length) refuse('has two path parameters of one name');
  const declared = endpoint.parameters.filter(({ place }) => place === 'path').map(({ name }) => name);
  for (const name of declared)
    if (!names.includes(name)) refuse(`has no {${name}} in its path${didYouMean(name, names)}`);
  const ofGroupings = names.filter((name) => !declared.includes(name)).map((name) => [name, z.string()] as const);
  if (!inherited.requiresAuth && Object.keys({ ...permissions.request, ...permissions.response }).length > 0)
    refuse('has permissions, which need a user, but its requiresAuth is false');

  const config = {
    ...inherited,
    parsers: inherited.parsers.filter(({ to }) => to === body),
    composers: inherited.composers.filter(({ from }) => from.kind === output?.kind && from.type === output.type),
  };
  if (endpoint.config.parsers?.some((each) => !config.parsers.includes(each)))
    refuse('has a parser whose to is not the very schema that is its body');
  if (endpoint.config.composers?.some((each) => !config.composers.includes(each)))
    refuse('has a composer whose from is not its output');
  const converts = (list: readonly { contentType: string | undefined }[], type: string): boolean =>
    !!formatOf(type) || list.some(({ contentType = type }) => contentType === type);
  const unread = body instanceof z.ZodType && endpoint.accepts?.find((type) => !converts(config.parsers, type));
  if (unread) refuse(`accepts ${unread}, so it needs a parser for that, or a body of 'text' or 'bytes'`);
  const unwritten = output?.type && endpoint.produces?.find((type) => !converts(config.composers, type));
  if (unwritten) refuse(`produces ${unwritten}, so it needs a composer for that, or an output of 'text' or 'bytes'`);
  const composed = typesOf(config.composers);
  return {
    ...endpoint,
    ...{ segments, path, title, config },
    parameters: [...parametersOf(title, 'path', Object.fromEntries(ofGroupings)), ...endpoint.parameters],
    accepts: endpoint.accepts ?? defaultAccepts(endpoint, config),
    produces: endpoint.produces ?? (composed.length > 0 ? [...new Set([JSON_TYPE, ...composed])] : undefined),
  };
}

function typesOf(conversions: readonly { contentType: string | undefined }[]): string[] {
  return conversions.flatMap(({ contentType }) => contentType ?? []);
}

function defaultAccepts({ body }: EndpointDefinition, { parsers }: ResolvedConfig): string[] | undefined {
  if (body === 'multipart') return [MULTIPART_TYPE];
  const takesAny = parsers.some(({ from, contentType }) => typeof from === 'string' && !contentType);
  return body instanceof z.ZodType && !takesAny ? [...new Set([JSON_TYPE, ...typesOf(parsers)])] : undefined;
}

/** Endpoints may share a method and a path only if their required parameters tell them apart. */
function refuseTwins(routes: readonly Route[]): void {
  const paths = new Map<string, string>();
  const signatures = new Set<string>();
  for (const { path, title, parameters } of routes) {
    const shape = path.replace(/\{\w+\}/g, '{}');
    const other = paths.get(shape) ?? path;
    if (other !== path)
      throw new DefinitionError(`The paths ${other} and ${path} collide. Name their parameters alike`);
    paths.set(shape, path);
    const required = parameters
      .filter(({ isRequired }) => isRequired)
      .map(({ place, name, rule }) => {
        const values = rule instanceof RequiredValue ? rule.signature() : '';
        return `${place} ${place === 'headers' ? name.toLowerCase() : name} ${values}`;
      });
    const signature = [title, ...required.sort()].join('\n');
    if (signatures.has(signature))
      throw new DefinitionError(`Two endpoints are ${title}, and no required parameter tells them apart`);
    signatures.add(signature);
  }
}
