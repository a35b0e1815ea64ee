/** Which transactions a PostgreSQL snapshot sees. Ids are 64-bit, and in practice far below 2^53. */
export class Snapshot {
  private readonly xmax: number;
  private readonly inProgress: ReadonlySet<number>;

  /** Takes the text of `pg_current_snapshot()`. */
  constructor(text: string) {
    const [, xmax, inProgress] = text.split(':');
    this.xmax = Number(xmax);
    this.inProgress = new Set(inProgress ? inProgress.split(',').map(Number) : []);
  }

  /** For a transaction that committed. The list holds every running id from xmin up, so xmin adds nothing. */
  sees(xid: number): boolean {
    return xid < this.xmax && !this.inProgress.has(xid);
  }

  /** The 64-bit form of a 32-bit id from the replication stream: the one nearest to this snapshot. */
  widen(xid: number): number {
    return this.xmax + ((xid - (this.xmax % 2 ** 32)) | 0);
  }
}
