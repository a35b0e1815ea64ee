import { connectNats } from '@tidewire/feed';
import { messageOf } from '@tidewire/model';
import type { ProcessReport } from '@tidewire/protocol';
import type { ProcessInfo, Status } from '@tidewire/supervisor';

const ANSWER_WITHIN_MS = 3000;

export interface MonitoredProcess extends Omit<ProcessInfo, 'status' | 'statusSubject'> {
  readonly status: ProcessInfo['status'] | ProcessReport['status'];
  readonly reason?: string;
}

/** The supervisor knows only whether a process is up. One that is up is asked how it is. */
export async function withOwnStatus({ processes, env }: Status): Promise<MonitoredProcess[]> {
  const nats = await connectNats(env.NATS_URL, 'mon').catch(messageOf);
  const ask = async (subject: string): Promise<Pick<ProcessReport, 'status' | 'reason'>> => {
    if (typeof nats === 'string') return { status: 'WARNING', reason: nats };
    try {
      const { status, reason } = (await nats.request(subject, '', { timeout: ANSWER_WITHIN_MS })).json<ProcessReport>();
      return { status, reason };
    } catch {
      return { status: 'WARNING', reason: 'It does not answer' };
    }
  };
  const all = await Promise.all(
    processes.map(async ({ statusSubject, ...info }) => ({
      ...info,
      ...(statusSubject && (await ask(statusSubject))),
    })),
  );
  if (typeof nats !== 'string') await nats.close();
  return all;
}
