import type { Catalogue, WireRow } from '@tidewire/client';
import type { RowAction } from '@tidewire/elements';
import { withQuery, type Page } from './page.js';
import { Processes } from './processes.js';

const section = 'Administration';

function hasStatus(...statuses: string[]): (row: WireRow) => boolean {
  return (row) => statuses.includes(row.STATUS as string);
}

const PIPELINE_ACTIONS: RowAction[] = [
  { event: 'PIPELINE_EXECUTE', label: 'Run' },
  { event: 'PIPELINE_START', label: 'Start', when: hasStatus('STOPPED', 'FAILED') },
  { event: 'PIPELINE_STOP', label: 'Stop', isDangerous: true, when: hasStatus('WAITING', 'RUNNING', 'WARNING') },
];
const RUN_ACTIONS: RowAction[] = [
  { event: 'PIPELINE_RUN_CANCEL', label: 'Cancel run', isDangerous: true, when: hasStatus('QUEUED', 'RUNNING') },
];
const DELIVERY_ACTIONS: RowAction[] = [{ event: 'NOTIFY_MESSAGE_RETRY', label: 'Retry', when: hasStatus('FAILED') }];
const DELIVERY_COLUMNS = [
  'NOTIFY_ID',
  'STATUS',
  'RECEIVER_NAME',
  'RECEIVER_TYPE',
  'TRY_COUNT',
  'MAX_TRIES',
  { field: 'LAST_ERROR', flex: 5 },
  'DUE_AT',
  'CREATED_AT',
];

const SKIP_COLUMNS = [
  'SKIPPED_AT',
  'PIPELINE_NAME',
  'POSITION',
  'LINE',
  { field: 'CAUSE', flex: 6 },
  'ELEMENT',
  'ACTION',
];
const JOB_COLUMNS = [
  'JOB_NAME',
  'SCHEDULED_AT',
  'STATUS',
  { field: 'REASON', flex: 4 },
  'ORIGIN',
  'ATTEMPT',
  'ROW_COUNT',
  'STARTED_AT',
  'ENDED_AT',
];

export function operationPages(catalogue: Catalogue): Page[] {
  return [
    ...(catalogue.isAdmin ? [{ section, path: 'processes', title: 'Processes', content: <Processes /> }] : []),
    ...withQuery(catalogue, 'ALL_PIPELINES', {
      section,
      path: 'pipelines',
      title: 'Pipelines',
      content: (
        <>
          <entity-management resourceName="ALL_PIPELINES" entityLabel="pipeline" rowActions={PIPELINE_ACTIONS} />
          <entity-management
            resourceName="ALL_PIPELINE_SKIPS"
            heading="Skipped rows"
            columns={SKIP_COLUMNS}
            entityLabel="skipped row"
            deleteEvent="PIPELINE_SKIP_DELETE"
            emptyText="No row has been skipped"
          />
          <entity-management
            resourceName="ALL_PIPELINE_RUNS"
            heading="Batch runs"
            orderBy="QUEUED_AT DESC"
            rowActions={RUN_ACTIONS}
            emptyText="No batch has been run"
          />
        </>
      ),
    }),
    ...withQuery(catalogue, 'ALL_JOB_RUNS', {
      section,
      path: 'jobs',
      title: 'Job runs',
      content: (
        <entity-management
          resourceName="ALL_JOB_RUNS"
          columns={JOB_COLUMNS}
          orderBy="SCHEDULED_AT DESC"
          emptyText="No job has run yet"
        />
      ),
    }),
    ...withQuery(catalogue, 'ALL_NOTIFY_MESSAGES', {
      section,
      path: 'deliveries',
      title: 'Deliveries',
      content: (
        <entity-management
          resourceName="ALL_NOTIFY_MESSAGES"
          heading="Notification deliveries"
          entityLabel="delivery"
          columns={DELIVERY_COLUMNS}
          orderBy="CREATED_AT DESC"
          rowActions={DELIVERY_ACTIONS}
          emptyText="Nothing has been sent yet"
        />
      ),
    }),
  ];
}
