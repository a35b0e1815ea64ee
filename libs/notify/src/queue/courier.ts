import { resolve } from 'node:path';
import { createDb, PoolStore, type ReadDb } from '@tidewire/db';
import {
  DeliveryError,
  type Network as AnyNetwork,
  type Payload,
  type ReceiverType,
  type Target,
} from '@tidewire/delivery';
import { messageOf, parseExactJson } from '@tidewire/model';
import { handles } from '../handlers.js';
import type { Host } from '../host.js';
import type { Receivers } from '../receivers/receivers.js';
import { isRefusal } from '../routing/matcher.js';
import { toJson } from '../values.js';
import { storable, vendors } from '../vendors.js';
import type { Claimed, Outcome } from './message-store.js';

const { anyFile, cut, fileWithin, HostGuard, mapTexts, Network } = vendors;

const MAX_ERROR_LENGTH = 1000;
const MAX_PAUSE_MS = 3_600_000;
const MIN_SECRET_LENGTH = 6;

/** The pause after so many failed tries: doubling, and spread so that messages that failed together come back apart. */
export function backoffMs(tries: number, firstSeconds: number, retryAfterMs: number = 0): number {
  const pause = Math.min(firstSeconds * 1000 * 2 ** (tries - 1), MAX_PAUSE_MS);
  return Math.max(pause / 2, retryAfterMs) + Math.random() * (pause / 2);
}

/** A vendor may quote what it was sent. */
function withoutSecrets(text: string, { secrets = [] }: ReceiverType, config: Payload): string {
  const words: string[] = [];
  for (const key of secrets) {
    mapTexts(config[key], (secret) => {
      const url = key === 'url' ? URL.parse(secret) : null;
      words.push(secret, ...(url ? [url.pathname, url.search] : secret.split(' ').slice(1)));
    });
  }
  return words
    .filter(({ length }) => length >= MIN_SECRET_LENGTH)
    .reduce((rest, word) => rest.replaceAll(word, '***'), text);
}

/** A spam filter may quote a link that it dislikes, and a reset link's token is as good as a password. */
function withoutTokens(text: string, payload: Payload): string {
  const content = toJson(payload);
  return text.replace(/[\w-]{20,}/g, (word) => (content.includes(word) ? '***' : word));
}

/** Makes one try at one message. */
export class Courier {
  private readonly db: ReadDb;
  private readonly open: AnyNetwork = new Network();
  private readonly guarded: AnyNetwork;
  private readonly pausedUntil = new Map<string, number>();

  constructor(
    private readonly host: Host,
    private readonly receivers: Receivers,
    private readonly dataFolder: string,
  ) {
    const { transactions, config, env } = host;
    const operators = env.TIDEWIRE_NOTIFY_ALLOWED_HOSTS?.split(/[\s,]+/).filter(Boolean) ?? [];
    this.db = createDb(transactions.model, new PoolStore(transactions));
    this.guarded = new Network(new HostGuard([...config.allowedHosts, ...operators]));
  }

  /** How much longer the receiver has asked to be left alone. */
  pauseMs(receiverId: string): number {
    const left = (this.pausedUntil.get(receiverId) ?? 0) - Date.now();
    if (left <= 0) this.pausedUntil.delete(receiverId);
    return Math.max(0, left);
  }

  /** Never rejects. */
  async deliver(message: Claimed): Promise<Outcome> {
    const { messageId, tryCount } = message;
    let conceal = (text: string): string => text;
    try {
      // Read at each try, so that a receiver that has been mended serves its failed messages.
      const receiver = await this.receivers.require(this.db, message.receiverId);
      const type = this.receivers.typeOf(receiver);
      const sealed = this.receivers.sealer.open<{ payload: Payload; overrides: Payload }>(message.sealed);
      const overrides = { ...(JSON.parse(message.overrides) as Payload), ...sealed.overrides };
      const { config, isTrusted } = await this.receivers.configure(this.db, receiver, overrides);
      const payload = sealed.payload ?? (parseExactJson(message.payload ?? 'null') as Payload | null);
      if (!payload) throw new DeliveryError('The message has no content');
      conceal = (text) => withoutSecrets(sealed.payload ? withoutTokens(text, payload) : text, type, config);
      await this.withinLimit((signal) =>
        type.send({
          id: messageId,
          payload,
          target: JSON.parse(message.target) as Target,
          config,
          progress: message.progress === null ? undefined : JSON.parse(message.progress),
          signal,
          network: isTrusted ? this.open : this.guarded,
          fileAt: (path) =>
            isTrusted
              ? anyFile(this.dataFolder, path)
              : fileWithin(resolve(this.dataFolder, this.host.config.fileFolder), path),
        }),
      );
      return { messageId, tryCount };
    } catch (error) {
      return this.failure(message, error, cut(storable(conceal(messageOf(error))), MAX_ERROR_LENGTH));
    }
  }

  close(): void {
    this.open.close();
    this.guarded.close();
  }

  /** Ends on time even if a gateway of the app's own ignores the signal. */
  private async withinLimit(send: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { sendTimeoutSeconds } = this.host.config;
    const [limit, late] = [new AbortController(), Promise.withResolvers<never>()];
    const timer = setTimeout(() => {
      late.reject(new Error(`No answer came within ${sendTimeoutSeconds} s`));
      limit.abort();
    }, sendTimeoutSeconds * 1000);
    await Promise.race([Promise.try(send, limit.signal), late.promise]).finally(() => clearTimeout(timer));
  }

  private failure(
    { messageId, tryCount, maxTries, receiverId, receiverType }: Claimed,
    cause: unknown,
    error: string,
  ): Outcome {
    const { config, log } = this.host;
    const {
      retryable = false,
      retryAfterMs,
      progress,
      isUnfinished = false,
    } = cause instanceof DeliveryError ? cause.options : { retryable: !isRefusal(cause) };
    const retryAfter = Number.isFinite(retryAfterMs) ? Math.min(retryAfterMs!, 24 * MAX_PAUSE_MS) : undefined;
    if (retryAfter && retryAfter > this.pauseMs(receiverId)) this.pausedUntil.set(receiverId, Date.now() + retryAfter);
    const triesAgain =
      retryable &&
      (isUnfinished || tryCount < maxTries) &&
      config.handlers.some((each) => each.deadLetters && handles(each, receiverType));
    if (!triesAgain) log.warn(`The message ${messageId} for the receiver ${receiverId} has failed: ${error}`);
    // Tries are counted from the last time that it was queued by hand.
    const failures = Math.max(1, tryCount - maxTries + config.maxTries);
    const pauseMs = isUnfinished ? 0 : backoffMs(failures, config.retrySeconds, retryAfter);
    return {
      messageId,
      tryCount,
      error,
      retryable: !!retryable,
      retryInMs: triesAgain ? pauseMs : undefined,
      extraTries: Number(triesAgain && isUnfinished),
      progress: progress === undefined ? undefined : toJson(progress),
    };
  }
}
