import { checkPermissionBlock, type AnyPermissions } from '@tidewire/access';
import { checkOptionNames, DefinitionError, type Column } from '@tidewire/model';
import { fieldNamesOf, type OutputPlan } from './output.js';

/** Splits an endpoint's block into the two that events and requests have. */
export function planPermissions(
  owner: string,
  block: object = {},
  output: OutputPlan | undefined,
): { request: AnyPermissions; response: AnyPermissions } {
  if ('auth' in block)
    throw new DefinitionError(`${owner} has no option auth. Say which rows it is for: requestAuth or responseAuth`);
  checkOptionNames(`${owner}, in its permissions,`, block, ['codes', 'custom', 'requestAuth', 'responseAuth', 'hide']);
  // A key that is there but undefined is kept, for the check to refuse.
  const part = (...keys: string[]): object =>
    Object.fromEntries(
      Object.entries(block)
        .filter(([key]) => keys.includes(key))
        .map(([key, value]) => [key.endsWith('Auth') ? 'auth' : key, value]),
    );
  const response = part('responseAuth', 'hide');
  if (!output?.type && Object.keys(response).length > 0)
    throw new DefinitionError(`${owner} filters its rows, so it needs an output: a table, a view or a zod schema`);
  const fields = (output?.type ? fieldNamesOf(output.type) : []).map((name) => ({ name }) as Column);
  return {
    request: checkPermissionBlock(owner, part('codes', 'custom', 'requestAuth')),
    response: checkPermissionBlock(owner, response, fields),
  };
}
