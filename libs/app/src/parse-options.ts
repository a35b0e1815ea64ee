import { DefinitionError, didYouMean } from '@tidewire/model';
import type { z } from 'zod';

/** Checks an options object at start-up, as apps are loaded with no type check. Undefined values are dropped. */
export function parseOptions<Schema extends z.ZodObject>(
  owner: string,
  schema: Schema,
  options: unknown,
): z.output<Schema> {
  const { data, error } = schema.safeParse(options);
  if (data)
    return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined)) as z.output<Schema>;
  const issue = error!.issues[0]!;
  if (issue.code === 'unrecognized_keys' && issue.path.length === 0) {
    throw new DefinitionError(
      `${owner} has no option ${issue.keys[0]}${didYouMean(issue.keys[0]!, Object.keys(schema.shape))}`,
    );
  }
  throw new DefinitionError(`${owner}, at ${issue.path.join('.') || 'its top'}: ${issue.message}`);
}
