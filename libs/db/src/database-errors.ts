import { messageOf, TidewireError, type DataModel } from '@tidewire/model';
import { indexSqlName } from './sql-text.js';

interface PgError {
  readonly code?: string;
  readonly severity?: string;
  readonly table?: string;
  readonly constraint?: string;
  readonly detail?: string;
}

const SERIALIZATION_FAILURE = '40001';
const DEADLOCK = '40P01';
const UNIQUE_VIOLATION = '23505';
const PROGRAM_LIMIT_EXCEEDED = '54000';
/** Connection exceptions, too many connections, and a server that is shutting down or starting. */
const SERVER_AWAY = /^(0800|53300|57P0[1235])/;
/** The driver's own errors about its connection have no code. */
const CONNECTION_LOST = /Connection terminated|not queryable|timeout|^E(?!RR_)[A-Z_]+$/;

/** Whether running the whole transaction again may succeed. */
export function isConflict(error: unknown): boolean {
  const { code } = (error ?? {}) as PgError;
  return code === SERIALIZATION_FAILURE || code === DEADLOCK;
}

/** Turns the failures that a caller can act on into refusals. The rest stay as they are, and are never shown to clients. */
export function translateError(model: DataModel, error: unknown, isConnecting: boolean = false): unknown {
  const { code = '', severity, table: sqlName, constraint, detail } = error as PgError;
  if (error instanceof TidewireError) return error;
  if (severity ? SERVER_AWAY.test(code) : isConnecting || CONNECTION_LOST.test(code || messageOf(error))) {
    return Object.assign(new TidewireError('UNAVAILABLE', 'The database is not available'), {
      cause: messageOf(error),
    });
  }
  const table = model.tables.find((each) => each.sqlName === sqlName);
  const index = table?.indices.find((each) => indexSqlName(table, each) === constraint);
  const fields = index?.columns.map(({ wireName }) => wireName);
  if (table && code === UNIQUE_VIOLATION) {
    const isSecret = index?.columns.some(({ spec }) => spec.sensitive) ?? true;
    const values = isSecret ? undefined : /=(\(.{1,200}\)) [^()]*$/s.exec(detail ?? '')?.[1];
    const message = `${table.name} already has a row with this ${fields?.join(', ') ?? 'key'}${values ? ` ${values}` : ''}`;
    return new TidewireError('DUPLICATE_KEY', message, fields?.at(-1));
  }
  if (code === PROGRAM_LIMIT_EXCEEDED && /index row/.test(messageOf(error))) {
    const subject = fields?.join(', ') ?? 'An indexed field';
    return new TidewireError('VALIDATION_ERROR', `${subject} is too long for its index, which holds about 2,700 bytes`);
  }
  // The detail of a failed constraint lists the whole row, sensitive fields included, and errors get logged.
  return Object.assign(error as object, { detail: undefined });
}
