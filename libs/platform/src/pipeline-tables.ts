import { field, table, type Table } from '@tidewire/model';

const pipelineName = field.string().notNull();
const counts = { written: field.long().default(0), skipped: field.long().default(0) };

/** Each pipeline's status and counts. Only the process that leads the pipeline writes its row. */
export const PipelineState = table('PIPELINE', {
  fields: {
    pipelineName,
    status: field.enum('WAITING', 'RUNNING', 'WARNING', 'STOPPED', 'FAILED'),
    reason: field.text(),
    inputs: field.long().default(0),
    ...counts,
    failed: field.long().default(0),
    lastInputAt: field.dateTime(),
    /** Rises with each change of leader. An earlier leader's commit finds no row with its own term, and is undone. */
    term: field.long().default(0),
  },
  primaryKey: ['pipelineName'],
});

/** Orders to start or stop, which the leader has yet to carry out. */
export const PipelineCommand = table('PIPELINE_COMMAND', {
  fields: { commandId: field.autoIncrement(), pipelineName, command: field.enum('START', 'STOP') },
  primaryKey: ['commandId'],
});

/** Elements that were sent to a pipeline, and events that its completions have yet to send. */
export const PipelineMessage = table('PIPELINE_MESSAGE', {
  fields: {
    messageId: field.autoIncrement(),
    pipelineName,
    purpose: field.enum('INPUT', 'COMPLETION'),
    payload: field.text().notNull().sensitive(),
  },
  primaryKey: ['messageId'],
  indices: { byQueue: ['pipelineName', 'purpose', 'messageId'] },
});

/** Runs of batch pipelines. */
export const PipelineRun = table('PIPELINE_RUN', {
  fields: {
    runId: field.string(200),
    pipelineName,
    status: field.enum('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'STOPPED', 'CANCELLED'),
    reason: field.text(),
    /** Its input and parameters. */
    payload: field.text().notNull().sensitive(),
    ...counts,
    queuedAt: field.dateTime().notNull(),
    startedAt: field.dateTime(),
    endedAt: field.dateTime(),
  },
  primaryKey: ['runId'],
  indices: { byStatus: ['pipelineName', 'status', 'recordId'] },
});

/** How far a source has read: a row for each file, poll or Kafka partition. */
export const PipelinePosition = table('PIPELINE_POSITION', {
  fields: { source: field.string(), part: field.text(), position: field.text().notNull() },
  primaryKey: ['source', 'part'],
});

/** Elements that did not reach their sink. */
export const PipelineSkip = table('PIPELINE_SKIP', {
  fields: {
    skipId: field.autoIncrement(),
    pipelineName,
    action: field.enum('SKIP_ELEMENT', 'SKIP_STREAM', 'STOP_PIPELINE', 'FAIL'),
    /** Of the input: a file's name, a Kafka offset, a run's id. */
    position: field.text().notNull(),
    /** The element's line in a file, or else its number in its input. */
    line: field.long(),
    step: field.string().notNull(),
    element: field.text().sensitive(),
    cause: field.text().notNull(),
    skippedAt: field.dateTime().notNull(),
  },
  primaryKey: ['skipId'],
});

export const PIPELINE_TABLES: readonly Table[] = [
  PipelineState,
  PipelineCommand,
  PipelineMessage,
  PipelineRun,
  PipelinePosition,
  PipelineSkip,
];

/** PostgreSQL notifies this channel of each command, message and run, with the names of its table and its pipeline. */
export function pipelineChannel(appName: string): string {
  return `tidewire_pipelines_${appName}`;
}
