import { createHash } from 'node:crypto';
import { messageOf } from '@tidewire/model';
import { outage, pause, type SourceEnvironment } from '@tidewire/pipelines';
import { FileMemory, type Remembered } from './file-memory.js';
import type { FolderPlan } from './file-source.js';
import { download, stampOf, type FileEntry, type Folder, type PipelineFile } from './folder.js';
import { moveInto, reaching } from './guarded-folder.js';
import { expand } from './location.js';

/** The file changed or could not be read, so it stays for a later poll. */
class NotRead extends Error {
  constructor(readonly problem?: string) {
    super(problem ?? 'The file changed while it was read');
  }
}

export async function pollFolder(
  title: string,
  open: () => Promise<Folder>,
  plan: FolderPlan,
  environment: SourceEnvironment<PipelineFile>,
): Promise<void> {
  const memory = await FileMemory.load(environment.db, environment.name);
  const folder = await reaching(title, open);
  const poll = new FolderPoll(folder, plan, memory, environment);
  try {
    for (const { signal } = environment; !signal.aborted; await pause(plan.delay, signal)) await poll.once();
  } finally {
    await folder.close?.();
  }
}

class FolderPoll {
  /** Since when each file has been as it is, by this process's clock: a server's may differ. */
  private sightings = new Map<string, { stamp: string; since: number }>();

  constructor(
    private readonly folder: Folder,
    private readonly plan: FolderPlan,
    private readonly memory: FileMemory,
    private readonly environment: SourceEnvironment<PipelineFile>,
  ) {}

  async once(): Promise<void> {
    const { plan, memory, environment } = this;
    const all = await this.reach(() => this.folder.list());
    const names = new Set(all.map(({ name }) => name));
    const files = all.filter(plan.accepts).sort((a, b) => +a.modifiedAt - +b.modifiedAt || (a.name < b.name ? -1 : 1));
    for (const name of this.sightings.keys()) if (!names.has(name)) environment.report(`file ${name}`);
    if (!plan.idempotent) for (const name of memory.files.keys()) if (!names.has(name)) await memory.forget(name);
    const [earlier, now] = [this.sightings, performance.now()];
    this.sightings = new Map(
      files.map((file) => {
        const [stamp, last] = [stampOf(file), earlier.get(file.name)];
        return [file.name, last?.stamp === stamp ? last : { stamp, since: now }];
      }),
    );
    for (const file of files) {
      const sighting = this.sightings.get(file.name)!;
      const key = this.keyOf(file);
      const known = memory.files.get(key);
      const wasRead = !!known && (known.stamp === sighting.stamp || (!!plan.noop && !!plan.idempotentKey));
      const isComplete = plan.doneFileName
        ? names.has(expand(plan.doneFileName, file))
        : now - sighting.since >= plan.readLockMinAge;
      try {
        if (wasRead) await this.finish(file, key);
        else if (isComplete && !(await this.folder.isOpenForWriting?.(file.name))) await this.take(file, key, known);
        else continue;
        environment.report(`file ${file.name}`);
      } catch (error) {
        if (!(error instanceof NotRead)) throw error;
        environment.report(`file ${file.name}`, error.problem);
        sighting.since = performance.now();
      }
    }
    environment.ready();
  }

  private async take(file: FileEntry, key: string, known: Remembered | undefined): Promise<void> {
    const { plan, memory, environment, folder } = this;
    let fault: unknown;
    async function* bytes(): AsyncGenerator<Uint8Array> {
      try {
        yield* folder.read(file.name);
      } catch (error) {
        fault = error;
        throw outage(`${file.name} cannot be read`);
      }
    }
    const verify = async (): Promise<void> => {
      if (!(await this.isUnchanged(file))) throw new NotRead();
      if (fault) throw new NotRead(`${file.name} cannot be read: ${messageOf(fault)}`);
    };
    const hash = plan.idempotent && !plan.idempotentKey ? await hashOf(bytes()).catch(() => undefined) : undefined;
    await verify();
    const remembered = { stamp: stampOf(file), hash };
    const acknowledge = async (): Promise<void> => {
      memory.files.set(key, remembered);
      await this.finish(file, key);
    };
    if (plan.idempotent && known && known.hash === hash) {
      environment.log.info(`${environment.name}: ${file.name} has been read before`);
      await memory.save(environment.db, key, remembered);
      return acknowledge();
    }
    const value = { ...file, ...download(file.name, bytes), path: `${folder.title}/${file.name}` };
    await environment.deliver({
      inputs: [{ value, position: file.name }],
      verify,
      save: (db) => memory.save(db, key, remembered),
      acknowledge,
      setAside: async (_reason, isStop) => {
        if (isStop || !plan.moveFailed) return false;
        await this.remove(file, plan.moveFailed);
        return true;
      },
    });
  }

  private async finish(file: FileEntry, key: string): Promise<void> {
    if (!this.plan.noop) await this.remove(file, this.plan.move);
    if (!this.plan.idempotent) await this.memory.forget(key);
  }

  /** Moves the file, or with no target deletes it. A new file that has taken its name is left for the next poll. */
  private async remove(file: FileEntry, target: string | undefined): Promise<void> {
    const { folder, plan } = this;
    if (!(await this.isUnchanged(file))) return;
    await this.reach(async () => {
      // The marker goes first: one that was left behind would vouch for the next file of this name.
      const marker = plan.doneFileName && expand(plan.doneFileName, file);
      if (marker && (await folder.stat(marker))) await folder.delete(marker);
      await (target ? moveInto(folder, file.name, target) : folder.delete(file.name));
    });
  }

  private async isUnchanged(file: FileEntry): Promise<boolean> {
    const now = await this.reach(() => this.folder.stat(file.name));
    return !!now && stampOf(now) === stampOf(file);
  }

  private keyOf(file: FileEntry): string {
    const { idempotent, idempotentKey } = this.plan;
    if (!idempotent || !idempotentKey) return file.name;
    return typeof idempotentKey === 'string' ? expand(idempotentKey, file) : idempotentKey(file);
  }

  private reach<T>(work: () => Promise<T>): Promise<T> {
    return reaching(this.folder.title, work);
  }
}

async function hashOf(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('base64');
}
