import { lensOf, requireCustom, storedGrants, type Lens } from '@tidewire/access';
import { createReadDb, type Store } from '@tidewire/db';
import { authorise, layoutOf } from '@tidewire/events';
import type { AnyRow } from '@tidewire/model';
import { z } from 'zod';
import type { EndpointParameters, MultipartBody } from '../definition/context.js';
import { isScalar } from '../formats/wire-writer.js';
import type { Call } from './call.js';

export type Input = EndpointParameters<unknown, AnyRow, AnyRow, AnyRow>;

const NO_FIELDS = z.object({});

/** Makes the checks of the input, as an event's are made. Gives what the caller may see of the output. */
export async function permit({ host, route, user }: Call, store: Store, input: Input): Promise<Lens | undefined> {
  if (!user) return undefined;
  const { model } = host.transactions;
  const { title, subject, permissions } = route;
  const { request, response } = permissions;
  await requireCustom(title, request, user, { ...input }, createReadDb(model, store));
  if (request.auth) {
    const isForm = route.body === 'multipart';
    const schema = (isForm ? route.fields : route.body) ?? NO_FIELDS;
    const event = { name: title, subject, input: typeof schema === 'string' ? NO_FIELDS : rowSchemaOf(schema) };
    const body = isForm ? (input.body as MultipartBody<unknown>).fields : input.body;
    for (const details of rowsOf(body, { ...input.query, ...input.path }))
      await authorise(model, store, {
        event,
        resource: title,
        permissions: { auth: request.auth },
        viewer: user,
        details,
      });
  }
  if (!response.auth && !response.hide) return undefined;
  return lensOf(response, user, await storedGrants(store, response.auth, user));
}

/** The schema of each row of a list, so that its table can be found. */
function rowSchemaOf(schema: z.ZodType): z.ZodType {
  const { types, item } = layoutOf(schema);
  if (!types.has('array')) return schema;
  return z.object(Object.fromEntries([...item.members.values()].map(({ name, schemas }) => [name, schemas[0]!])));
}

/** Where the body and a parameter both give a field, the handler could use either, so both must pass. */
function rowsOf(body: unknown, parameters: AnyRow): AnyRow[] {
  const given = Object.fromEntries(Object.entries(parameters).filter(([, value]) => value !== undefined));
  const items: unknown[] = Array.isArray(body) ? body : [body];
  // An empty list must not get a call past a rule on its parameters.
  if (items.length === 0) return Object.keys(given).length > 0 ? [given] : [];
  return items.flatMap((item) => {
    const row = isScalar(item) ? {} : (item as AnyRow);
    const differs = Object.keys(given).some((name) => name in row && row[name] !== given[name]);
    return [{ ...given, ...row }, ...(differs ? [{ ...row, ...given }] : [])];
  });
}
