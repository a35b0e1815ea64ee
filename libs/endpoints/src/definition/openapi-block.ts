import { checkOptionNames, DefinitionError, didYouMean } from '@tidewire/model';
import { planOutput, type Output } from './output.js';
import type { Parameter, ParameterPlace } from './parameters.js';
import { isStatus } from './results.js';

/** Examples are written as the handler sees them, and published as they travel. */
export interface Described<Example = unknown> {
  readonly description?: string;
  readonly example?: Example;
}

export interface ResponseDoc<Example = unknown> extends Described<Example> {
  /** In place of the schema that is generated. */
  readonly schema?: Output;
  readonly noBody?: boolean;
}

/** What the OpenAPI document says of an endpoint, beyond what its definition shows. */
export interface OpenApiBlock<Body = unknown, Result = unknown> {
  readonly summary?: string;
  readonly description?: string;
  /** Names the function in a generated client. The default is made of the method and the path. */
  readonly operationId?: string;
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
  readonly requestBody?: Described<Body> & { readonly schema?: Output };
  /** The usual response. */
  readonly response?: ResponseDoc<Result>;
  /** Others, by status. */
  readonly responses?: Readonly<Record<number, ResponseDoc>>;
  /** By place and name. One that the endpoint reads from `request` itself is added as optional text. */
  readonly parameters?: { readonly [Place in ParameterPlace]?: Readonly<Record<string, Described>> };
}

const KEYS = 'summary description operationId tags deprecated requestBody response responses parameters'.split(' ');
const DESCRIBED = ['description', 'example'];

export function checkOpenApiBlock(owner: string, block: OpenApiBlock, parameters: readonly Parameter[]): OpenApiBlock {
  const at = (path: string): string => `${owner}, in ${path},`;
  const checkPart = (path: string, part: ResponseDoc = {}, ...more: string[]): void => {
    checkOptionNames(at(`openapi.${path}`), part, [...DESCRIBED, ...more]);
    if (part.schema !== undefined) planOutput(at(`openapi.${path}.schema`), part.schema);
  };
  checkOptionNames(at('openapi'), block, KEYS);
  checkPart('requestBody', block.requestBody, 'schema');
  checkPart('response', block.response, 'schema', 'noBody');
  for (const [status, response] of Object.entries(block.responses ?? {})) {
    if (!isStatus(Number(status))) throw new DefinitionError(`${at('openapi.responses')} has ${status}, not a status`);
    checkPart(`responses.${status}`, response, 'schema', 'noBody');
  }
  checkOptionNames(at('openapi.parameters'), block.parameters ?? {}, ['path', 'query', 'headers']);
  for (const [place, described] of Object.entries(block.parameters ?? {})) {
    const names = parameters.filter((each) => each.place === place).map(({ name }) => name);
    for (const [name, part] of Object.entries(described)) {
      checkPart(`parameters.${place}.${name}`, part);
      if (place === 'path' && !names.includes(name))
        throw new DefinitionError(`${owner} describes {${name}}, which is not in its path${didYouMean(name, names)}`);
    }
  }
  return block;
}
