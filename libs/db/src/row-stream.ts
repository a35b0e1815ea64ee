/**
 * Rows that are read as they are consumed, in constant memory. Nothing happens until the first is asked for, and each
 * pass reads afresh. Outside a transaction, a pass holds a connection until it ends or is left.
 */
export class RowStream<R> implements AsyncIterable<R> {
  constructor(private readonly batches: () => AsyncIterable<R[]>) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<R> {
    for await (const batch of this.batches()) for (const row of batch) yield row;
  }

  /** Collects every row. */
  async toArray(): Promise<R[]> {
    const rows: R[] = [];
    for await (const batch of this.batches()) for (const row of batch) rows.push(row);
    return rows;
  }
}
