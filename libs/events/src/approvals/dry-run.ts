import type { WriteStore } from '@tidewire/db';
import type { AnyRow, Table } from '@tidewire/model';
import type { EventRun } from '../event-run.js';

export interface Touch {
  readonly table: Table;
  readonly row: AnyRow;
  readonly type: 'NEW' | 'UPDATE' | 'REMOVE';
}

const UNDO = new Error('The dry run is over');

/** Runs `onCommit` and undoes it, to learn which rows it would write. It is refused now if it would be refused. */
export async function dryRun(run: EventRun): Promise<Touch[]> {
  const touches: Touch[] = [];
  try {
    await run.store.writing(run.audit, async (store) => {
      await run.commit(recording(store, touches));
      throw UNDO;
    });
  } catch (error) {
    if (error !== UNDO) throw error;
  }
  return touches;
}

function recording(store: WriteStore, touches: Touch[]): WriteStore {
  const note = <R>(
    table: Table,
    type: Touch['type'],
    results: R[],
    rowOf: (result: R) => AnyRow | null | undefined,
  ): R[] => {
    for (const row of results.map(rowOf)) if (row) touches.push({ table, row, type });
    return results;
  };
  return {
    lookup: (...all) => store.lookup(...all),
    scan: (...all) => store.scan(...all),
    sql: (...all) => store.sql(...all),
    reading: (work) => store.reading(work),
    writing: (audit, work) => store.writing(audit, (inner) => work(recording(inner, touches))),
    writingOnce: (audit, work) => store.writingOnce(audit, (inner) => work(recording(inner, touches))),
    insert: async (table, ...rest) => note(table, 'NEW', await store.insert(table, ...rest), (row) => row),
    modify: async (table, ...rest) =>
      note(table, 'UPDATE', await store.modify(table, ...rest), (each) => each?.previous),
    delete: async (table, ...rest) => note(table, 'REMOVE', await store.delete(table, ...rest), (row) => row),
  };
}
