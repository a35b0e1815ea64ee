import type { App, Process } from '@tidewire/app';
import { connectNats } from '@tidewire/feed';
import { Subjects } from '@tidewire/protocol';

const ANSWER_WITHIN_MS = 2000;

/** Sends text to every replica of some processes, on whichever machines they run, and gives each process's replies. */
export async function broadcast<Reply>(
  natsUrl: string,
  app: App,
  processes: readonly Process[],
  purpose: 'status' | 'logLevel',
  text: string = '',
): Promise<Reply[][]> {
  const nats = await connectNats(natsUrl, 'cli');
  const ask = async ({ name }: Process): Promise<Reply[]> => {
    const replies = await nats.requestMany(new Subjects(app.name)[purpose](name), text, { maxWait: ANSWER_WITHIN_MS });
    return Array.fromAsync(replies, (reply) => reply.json<Reply>());
  };
  return Promise.all(processes.map((each) => ask(each).catch((): Reply[] => []))).finally(() => nats.close());
}
