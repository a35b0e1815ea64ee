import { checkOptionNames, checkResourceName, DefinitionError, didYouMean } from '@tidewire/model';

const MAX_BATCH = 1000;

export interface NotifyHandlerOptions {
  /** It takes failed messages that are due another try, and no fresh ones. */
  readonly deadLetters?: boolean;
  /** The default is all. */
  readonly receiverTypes?: readonly string[];
  /** How many of one receiver's messages it takes and sends at a time. With 1, the default, they go in order. */
  readonly batchSize?: number;
  /** When false, nothing handles these types. */
  readonly enabled?: boolean;
}

export interface NotifyHandler extends Required<Omit<NotifyHandlerOptions, 'receiverTypes'>> {
  readonly kind: 'notifyHandler';
  readonly name: string;
  readonly receiverTypes: readonly string[] | undefined;
}

/** Declares a taker of queued messages, which a process can be given to serve. */
export function notifyHandler(name: string, options: NotifyHandlerOptions = {}): NotifyHandler {
  const owner = `The notify handler ${name}`;
  checkResourceName('A notify handler', name);
  checkOptionNames(owner, options, ['deadLetters', 'receiverTypes', 'batchSize', 'enabled']);
  const { deadLetters = false, receiverTypes, batchSize = 1, enabled = true } = options;
  if (!Number.isInteger(batchSize) || batchSize < 1 || batchSize > MAX_BATCH)
    throw new DefinitionError(`${owner} needs batchSize to be from 1 to ${MAX_BATCH}`);
  if (receiverTypes && !(Array.isArray(receiverTypes) && receiverTypes.length > 0))
    throw new DefinitionError(`${owner} needs receiverTypes to be a list of one or more types`);
  return { kind: 'notifyHandler', name, deadLetters, receiverTypes, batchSize, enabled };
}

export function handles({ enabled, receiverTypes }: NotifyHandler, type: string): boolean {
  return enabled && (receiverTypes?.includes(type) ?? true);
}

/** The declared handlers, and a default one of each kind for the types that they leave, so that none is stranded. */
export function withDefaultHandlers(declared: readonly NotifyHandler[], types: readonly string[]): NotifyHandler[] {
  for (const { name, receiverTypes = [] } of declared) {
    const unknown = receiverTypes.find((type) => !types.includes(type));
    if (unknown !== undefined)
      throw new DefinitionError(
        `The notify handler ${name} names no receiver type: ${unknown}${didYouMean(unknown, types)}`,
      );
  }
  const defaults = [false, true].flatMap((deadLetters) => {
    const others = declared.filter((each) => each.deadLetters === deadLetters);
    const receiverTypes = types.filter((type) => !others.some((each) => each.receiverTypes?.includes(type) ?? true));
    const name = deadLetters ? 'DEFAULT_DEAD_LETTERS' : 'DEFAULT_MESSAGES';
    return receiverTypes.length > 0 ? [notifyHandler(name, { deadLetters, receiverTypes })] : [];
  });
  return [...declared, ...defaults];
}
