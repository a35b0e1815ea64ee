const PART_SIZE = 16_384;

/**
 * A map whose keys each have a RECORD_ID, held in parts by ranges of it. One Map would be rebuilt whenever it doubled, which
 * at a million rows stops the process for most of a second. New rows have the highest ids, and so touch only a small part.
 */
export class RecordMap<K, V> {
  /** In order of their ids. The first also takes any below its start. */
  private parts = [{ start: 0n, entries: new Map<K, V>() }];
  private highest = 0n;

  constructor(
    private readonly recordIdOf: (key: K) => bigint,
    private readonly partSize: number = PART_SIZE,
  ) {}

  static byId<V>(): RecordMap<bigint, V> {
    return new RecordMap((id) => id);
  }

  get(key: K): V | undefined {
    return this.parts[this.placeOf(this.recordIdOf(key))]!.entries.get(key);
  }

  set(key: K, value: V): void {
    const id = this.recordIdOf(key);
    if (id > this.highest) {
      this.highest = id;
      if (this.parts.at(-1)!.entries.size >= this.partSize) this.parts.push({ start: id, entries: new Map() });
    }
    this.parts[this.placeOf(id)]!.entries.set(key, value);
  }

  delete(key: K): void {
    const place = this.placeOf(this.recordIdOf(key));
    const { entries } = this.parts[place]!;
    entries.delete(key);
    if (entries.size === 0 && this.parts.length > 1) this.parts = this.parts.toSpliced(place, 1);
  }

  clear(): void {
    this.parts = [{ start: 0n, entries: new Map() }];
  }

  *keys(): Generator<K> {
    for (const { entries } of this.parts) yield* entries.keys();
  }

  *values(): Generator<V> {
    for (const { entries } of this.parts) yield* entries.values();
  }

  private placeOf(id: bigint): number {
    const { parts } = this;
    let high = parts.length - 1;
    if (high === 0 || id >= parts[high]!.start) return high;
    let low = 0;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (id >= parts[middle]!.start) low = middle;
      else high = middle;
    }
    return low;
  }
}
