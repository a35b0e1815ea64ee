import { ValueError } from '@tidewire/model';

/** The canonical text of a value under each convention that can explain it. */
export type Readings<K extends string> = Partial<Record<K, string>>;

/** A value that fits its field, but in more than one way. */
export class AmbiguousValue extends Error {
  constructor(
    /** What follows the value in the message. */
    readonly explanation: string,
  ) {
    super(explanation);
  }
}

/** Thrown while the rest of the file may still settle a value. */
export class NeedsEvidence extends Error {
  constructor(readonly convention: Convention<string>) {
    super('The value is not settled yet');
  }
}

/** A habit that holds for a whole file, such as its decimal mark. Each value rules out those that cannot explain it. */
export class Convention<K extends string> {
  /** Whether the whole file has been searched for evidence. */
  isSurveyed = false;
  private possible: readonly K[];
  private grounds: string;

  constructor(
    private readonly descriptions: Readonly<Record<K, string>>,
    flag: string,
    given: K | undefined,
  ) {
    this.possible = given ? [given] : (Object.keys(descriptions) as K[]);
    this.grounds = `as ${flag} says`;
  }

  get settled(): K | undefined {
    return this.possible.length === 1 ? this.possible[0] : undefined;
  }

  /** Takes a value as evidence. Returns false if it goes against what is known. */
  learn(readings: Readings<K>, line: number): boolean {
    const remaining = this.possible.filter((key) => readings[key] !== undefined);
    if (remaining.length === 0) return false;
    if (remaining.length < this.possible.length) [this.possible, this.grounds] = [remaining, `as on line ${line}`];
    return true;
  }

  /** The value's one reading, or nothing if the file leaves it open. */
  choose(readings: Readings<K>, line: number): string | undefined {
    if (!this.learn(readings, line)) throw new ValueError(this.describe());
    const first = readings[this.possible[0]!];
    if (this.possible.every((key) => readings[key] === first)) return first;
    if (this.isSurveyed) return undefined;
    throw new NeedsEvidence(this);
  }

  describe(): string {
    return `${this.possible.map((key) => this.descriptions[key]).join(' or ')}, ${this.grounds}`;
  }

  /** For a message: `--flag a or --flag b`. */
  choices(flag: string): string {
    return this.possible.map((key) => `${flag} ${key}`).join(' or ');
  }
}
