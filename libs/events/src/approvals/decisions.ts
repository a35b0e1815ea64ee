import { requireCodes } from '@tidewire/access';
import { createDb } from '@tidewire/db';
import { TidewireError, type Row } from '@tidewire/model';
import { Approval, ApprovalPending } from '@tidewire/platform';
import { flagOf, objectOf, parseMessage, Refusal, textOf } from '@tidewire/protocol';
import { z } from 'zod';
import { authorise } from '../authorise.js';
import type { CommitContext, ValidateContext } from '../context.js';
import { runOf, type EventRun } from '../event-run.js';
import type { RefusedAck } from '../event-runner.js';
import { event, type EventDefinition } from '../event.js';
import { readDetails } from '../input.js';
import { approversOf } from './approvers.js';

type Action = 'ACCEPT' | 'REJECT' | 'CANCEL';
type Stored = Row<typeof Approval>;

const input = z.object({ approvalId: z.string(), approvalMessage: z.string().nullish() });
type Details = z.output<typeof input>;

/** These say nothing about the event, so the approval stays pending. */
const PASSING_FAULTS = ['UNAVAILABLE', 'OPERATION_TIMEOUT', 'DATABASE_ERROR'];

function decision(
  action: Action,
  decide: (run: EventRun, approval: Stored, note: string | null) => Promise<RefusedAck>,
): EventDefinition {
  return event(`PENDING_APPROVAL_${action}`, {
    input,
    onValidate: (context) => findDecidable(action, context),
    onCommit: (context: CommitContext<Details, Stored>) =>
      decide(runOf(context), context.validated, context.details.approvalMessage ?? null),
  });
}

/** Every app that has events has these. */
export const approvalEvents: readonly EventDefinition[] = [
  decision('ACCEPT', accept),
  decision('REJECT', (run, approval, note) => close(run, approval, 'REJECTED_BY_USER', note)),
  decision('CANCEL', (run, approval, note) => close(run, approval, 'CANCELLED', note)),
];

async function findDecidable(action: Action, context: ValidateContext<Details>): Promise<Stored> {
  const { details, db, userName, nack } = context;
  const verb = action.toLowerCase();
  const approval =
    (await db.get(Approval, { approvalId: details.approvalId })) ??
    nack('There is no such approval', { code: 'APPROVAL_RECORD_NOT_FOUND', field: 'approvalId' });
  if (action === 'CANCEL' && approval.userName !== userName) {
    nack('Only the user who sent an event can cancel it', { code: 'APPROVAL_DIFF_USER_CANNOT_CANCEL' });
  }
  if (action !== 'CANCEL' && approval.userName === userName) {
    nack(`The user who sent an event cannot ${verb} it`, { code: `APPROVAL_SAME_USER_CANNOT_${action}` });
  }
  if (approval.approvalStatus !== 'PENDING') {
    nack(`The approval is ${approval.approvalStatus}, so it is too late to ${verb} it`, {
      code: `APPROVAL_WRONG_STATUS_CANNOT_${action}`,
    });
  }
  if (action !== 'CANCEL') await authoriseApprover(runOf(context), approval);
  return approval;
}

async function authoriseApprover(
  { environment, store, sender: { viewer } }: EventRun,
  approval: Stored,
): Promise<void> {
  const target = eventOf(environment, approval);
  const permissions = approversOf(target);
  requireCodes(`Deciding on ${approval.messageType}`, permissions, viewer);
  // Details that no longer fit the event's input pass only for an approver who may see every record.
  const details = await readDetails(target, objectOf(parseMessage(approval.eventMessage), 'DETAILS')).catch(() => ({}));
  await authorise(environment.model, store, { event: target, permissions, viewer, details });
}

function eventOf({ events }: EventRun['environment'], { messageType }: Stored): EventDefinition {
  const target = events.get(messageType);
  if (!target)
    throw new TidewireError('FEATURE_NOT_FOUND', `The app no longer has ${messageType}. Its sender can cancel it`);
  return target;
}

/** Runs the event as its sender, with their present rights. If it is now refused, the approval records that. */
async function accept(run: EventRun, approval: Stored, note: string | null): Promise<RefusedAck> {
  const target = eventOf(run.environment, approval);
  const message = parseMessage(approval.eventMessage);
  let generated: readonly object[];
  try {
    const viewer = await run.environment.viewers.load(approval.userName);
    const sender = {
      viewer,
      reason: textOf(message, 'REASON'),
      ignoreWarnings: flagOf(message, 'IGNORE_WARNINGS') ?? false,
    };
    ({ generated } = await run.nested(
      run.store,
      target,
      await readDetails(target, objectOf(message, 'DETAILS')),
      sender,
      true,
    ));
  } catch (error) {
    if (!(error instanceof TidewireError) || PASSING_FAULTS.includes(error.code)) throw error;
    await close(run, approval, 'REJECTED_BY_SERVICE', error.message);
    const refusal = new TidewireError(
      'REJECTED_BY_SERVICE',
      `${approval.messageType} is no longer valid, and was rejected: ${error.message}`,
    );
    return { generated: [], refusal: new Refusal([refusal]) };
  }
  return { generated: [...(await close(run, approval, 'APPROVED', note)).generated, ...generated] };
}

async function close(
  { environment, store, audit }: EventRun,
  { approvalId }: Stored,
  approvalStatus: Stored['approvalStatus'],
  actionMessage: string | null,
): Promise<RefusedAck> {
  const db = createDb(environment.model, store, { audit });
  await db.deleteAll(ApprovalPending, db.getRange(ApprovalPending, { index: 'byApproval', equals: { approvalId } }));
  await db.modify(Approval, { approvalId, approvalStatus, actionedBy: audit.user, actionMessage });
  return { generated: [{ approvalId, approvalStatus }] };
}
