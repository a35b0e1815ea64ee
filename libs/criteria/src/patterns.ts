import { messageOf } from '@tidewire/model';
import { RE2JS } from 're2js';
import { MAX_PATTERN_LENGTH, MAX_PATTERN_STEPS } from './limits.js';
import { operation, type Operation } from './operations.js';
import { refuse } from './refusal.js';

const IGNORES_CASE = /\(\?[a-zA-Z-]*i/;
const RANGE_END = /-(?:\\x\{([\da-fA-F]+)\}|\\?(\P{ASCII}))/gu;
const FOLDS_PER_STEP = 100;

/** To ignore case, the compiler visits each character of a range such as `[a-\x{1e900}]`. */
function foldingSteps(source: string): number {
  if (!IGNORES_CASE.test(source)) return 0;
  const ends = [...source.matchAll(RANGE_END)].map(([, hex, end]) => (hex ? parseInt(hex, 16) : end!.codePointAt(0)!));
  return ends.reduce((sum, end) => sum + end, 0) / FOLDS_PER_STEP;
}

/** Compiles the patterns of one text, within one budget. */
export class Patterns {
  private steps = 0;

  /** The result has no SQL: PostgreSQL's patterns are another dialect, and can take more than linear time. */
  compile(source: string, at: number): Operation {
    if (source.length > MAX_PATTERN_LENGTH) refuse(at, `a pattern may have ${MAX_PATTERN_LENGTH} characters`);
    this.spend(foldingSteps(source), at);
    let compiled: RE2JS;
    try {
      compiled = RE2JS.compile(source);
    } catch (error) {
      refuse(at, `the pattern is not valid RE2: ${JSON.stringify(messageOf(error).slice(0, 200))}`);
    }
    this.spend(Math.max(compiled.programSize(), source.length), at);
    return operation('matches', 'BOOLEAN', (value: string) => compiled.testExact(value));
  }

  private spend(steps: number, at: number): void {
    this.steps += steps;
    if (this.steps > MAX_PATTERN_STEPS) refuse(at, `the patterns compile to more than ${MAX_PATTERN_STEPS} steps`);
  }
}
