import { checkOptionNames, DefinitionError } from '@tidewire/model';
import { z } from 'zod';

export const aFunction = z.custom<(...given: never[]) => unknown>(
  (each) => typeof each === 'function',
  'expected a function',
);
export const milliseconds = z
  .int()
  .min(0)
  .max(2 ** 31 - 1);

/** Apps are loaded with no type check. No message shows a value, as that may be a password. */
export function checkOptions(owner: string, options: object, shape: Record<string, z.ZodType>): void {
  checkOptionNames(owner, options, Object.keys(shape));
  const issue = z.object(shape).safeParse(options).error?.issues[0];
  if (issue) throw new DefinitionError(`${owner}, at ${issue.path.join('.') || 'its options'}: ${issue.message}`);
}
