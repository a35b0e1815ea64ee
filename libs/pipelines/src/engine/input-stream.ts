import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf, showValue } from '@tidewire/model';
import type { ElementStream, Environment, Input, Item } from '../connector.js';
import { BadElement, ERROR_ACTIONS, type OperationErrorHandler, type PipelineContext } from '../context.js';
import type { PipelinePlan } from '../definition.js';
import { isOutage } from '../outage.js';
import { causeOf, elementText, InputFailure, storable, type Skip } from './input-failure.js';
import type { SkipBudget } from './skip-budget.js';

/** Steps that never wait would otherwise starve heartbeats, the leader's lease and the sink's writes. */
const ELEMENTS_PER_TURN = 256;

type Items = AsyncIterable<Item<unknown>> | Iterable<Item<unknown>>;
type Apply = (value: unknown, context: PipelineContext) => unknown;
type Several = Iterable<unknown> | AsyncIterable<unknown>;

function lineOf(value: unknown): number | undefined {
  const line = (value as { lineNumber?: unknown } | null | undefined)?.lineNumber;
  return Number.isSafeInteger(line) ? (line as number) : undefined;
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Takes one input through the steps. Each element is made only when the sink asks for it. */
export class InputStream implements ElementStream<unknown> {
  written = 0;
  isCutBySink = false;
  /** Whether the input as a whole was filtered out or skipped. */
  isDropped = false;
  readonly skips: Skip[] = [];

  constructor(
    private readonly plan: PipelinePlan,
    private readonly environment: Environment,
    private readonly input: Input<unknown>,
    private readonly index: number,
    readonly context: PipelineContext,
    private readonly budget: SkipBudget,
  ) {}

  [Symbol.asyncIterator](): AsyncIterator<Item<unknown>> {
    const { source, steps } = this.plan;
    const whole = [{ value: this.input.value, line: undefined, stream: this }];
    let items =
      source.mode === 'batch'
        ? this.split(0, whole, (_, context) => source.read(context, this.environment))
        : this.map(0, whole, (value) => value);
    steps.forEach(({ kind, apply }, at) => {
      if (kind === 'source' || kind === 'sink') return;
      items = this[kind === 'filter' ? 'map' : kind](at, items, apply as Apply);
    });
    return items;
  }

  async refuse(item: Item<unknown>, error: unknown): Promise<void> {
    this.isCutBySink = await this.handle(this.plan.steps.length - 1, item, error);
  }

  /** For a fault that belongs to no element. */
  failure(error: unknown): InputFailure {
    const at = this.plan.steps.length - 1;
    return new InputFailure(this.index, this.skipOf(at, 'FAIL', undefined, this.input.value, error), error, this);
  }

  private async *map(at: number, items: Items, apply: Apply): AsyncGenerator<Item<unknown>> {
    const { kind } = this.plan.steps[at]!;
    for await (const item of items) {
      let result: unknown;
      try {
        result = apply(item.value, this.context);
        if (isPromise(result)) result = await result;
      } catch (error) {
        if (await this.handle(at, item, error)) return;
        continue;
      }
      if (result instanceof BadElement) await this.handle(at, item, result.error, result);
      else if (kind === 'filter' ? !result : kind === 'map' && (result === null || result === undefined))
        this.isDropped ||= item.line === undefined;
      else yield kind === 'filter' ? item : { value: result, line: item.line, stream: this };
      if (this.isCutBySink) return;
    }
  }

  private async *split(at: number, items: Items, apply: Apply): AsyncGenerator<Item<unknown>> {
    let count = 0;
    for await (const item of items) {
      try {
        for await (const value of (await apply(item.value, this.context)) as Several) {
          if (++count % ELEMENTS_PER_TURN === 0) await nextTurn();
          this.context.signal.throwIfAborted();
          const line = lineOf(value) ?? item.line ?? count;
          if (!(value instanceof BadElement)) yield { value, line, stream: this };
          else if (await this.handle(at, { ...item, line }, value.error, value)) return;
          if (this.isCutBySink) return;
        }
      } catch (error) {
        if (await this.handle(at, item, error)) return;
      }
    }
  }

  private async *transform(at: number, items: Items, apply: Apply): AsyncGenerator<Item<unknown>> {
    const upstream = (items as AsyncIterable<Item<unknown>>)[Symbol.asyncIterator]();
    const first = await upstream.next();
    if (first.done && this.isDropped) return;
    let line: number | undefined;
    // Noted here, so that an earlier step's failure stands even if the transform catches it.
    let earlier: { error: unknown } | undefined;
    async function* values(): AsyncGenerator<unknown> {
      try {
        for (let next = first; !next.done; next = await upstream.next()) {
          ({ line } = next.value);
          yield next.value.value;
        }
      } catch (error) {
        earlier = { error };
        throw error;
      }
    }
    try {
      let count = 0;
      for await (const value of (await apply(values(), this.context)) as Several) {
        if (++count % ELEMENTS_PER_TURN === 0) await nextTurn();
        this.context.signal.throwIfAborted();
        if (earlier) break;
        yield { value, line: lineOf(value) ?? line, stream: this };
        if (this.isCutBySink) return;
      }
    } catch (error) {
      if (!earlier) await this.handle(at, { value: undefined, line, stream: this }, error);
    } finally {
      await upstream.return?.();
    }
    if (earlier) throw earlier.error;
  }

  /** Throws unless the handlers skip. Says whether they skip the rest of the input too. */
  private async handle(at: number, item: Item<unknown>, error: unknown, bad?: BadElement): Promise<boolean> {
    const { context, plan } = this;
    context.signal.throwIfAborted();
    if (error instanceof InputFailure || isOutage(error)) throw error;
    const { line } = item;
    const element = item.value instanceof BadElement ? item.value.raw : item.value;
    const skipOf = (action: Skip['action'], cause: unknown): Skip =>
      this.skipOf(at, action, line, bad ? bad.raw : element, cause);
    let gravest = -1;
    try {
      for (const handler of plan.steps[at]!.onError as OperationErrorHandler[]) {
        const answer = await handler({ error, element, line, context });
        if (answer === undefined) continue;
        if (!ERROR_ACTIONS.includes(answer))
          throw new TypeError(
            `onOperationError must answer ${ERROR_ACTIONS.join(', ')} or nothing, not ${showValue(answer)}`,
          );
        gravest = Math.max(gravest, ERROR_ACTIONS.indexOf(answer));
      }
    } catch (thrown) {
      throw isOutage(thrown) ? thrown : new InputFailure(this.index, skipOf('FAIL', thrown), thrown, this);
    }
    const answer = ERROR_ACTIONS[gravest] ?? 'FAIL';
    const action = answer === 'SKIP_STREAM' && plan.source.mode === 'batch' ? 'STOP_PIPELINE' : answer;
    const skip = skipOf(action, error);
    if (action === 'FAIL' || action === 'STOP_PIPELINE') throw new InputFailure(this.index, skip, error, this);
    const excess = this.budget.take(this.skips.length, skip.cause.length + (skip.element?.length ?? 0));
    if (excess) {
      const cause = new RangeError(`${excess}. The last cause: ${messageOf(error)}`, { cause: error });
      throw new InputFailure(this.index, skipOf('FAIL', cause), cause, this);
    }
    this.skips.push(skip);
    this.isDropped ||= line === undefined;
    return action === 'SKIP_STREAM';
  }

  private skipOf(at: number, action: Skip['action'], line: number | undefined, element: unknown, error: unknown): Skip {
    const { kind } = this.plan.steps[at]!;
    return {
      pipelineName: this.context.name,
      action,
      position: storable(this.context.position),
      line: line === undefined ? null : BigInt(line),
      step: kind === 'source' || kind === 'sink' ? kind : `${at}: ${kind}`,
      element: elementText(element),
      cause: causeOf(error),
      skippedAt: new Date(),
    };
  }
}
