import { DefinitionError, TidewireError } from '@tidewire/model';
import { PHASES, type Draft } from './changes/draft.js';
import { compare } from './compare.js';
import { inspect, planOf, type Findings } from './inspect.js';
import { openMigrationRunner, type MigrationRunner } from './migrations/migration-runner.js';
import type { Plan, RemapOptions } from './plan.js';
import { bulleted, refusal } from './refusal.js';
import { beginLocked, codeOf, DEADLOCK, explain } from './schema-lock.js';

const MAX_ATTEMPTS = 3;

/** Plans and applies in one transaction. Running services take tables in any order, so a deadlock is tried again. */
export async function apply(options: RemapOptions): Promise<Plan> {
  for (let attempt = 1; ; attempt++) {
    const remap = new Remap(options);
    try {
      return await remap.run();
    } catch (error) {
      if (codeOf(error) !== DEADLOCK || attempt === MAX_ATTEMPTS) throw remap.failure(error);
    }
  }
}

class Remap {
  /** The change under way. */
  private draft: Draft | undefined;
  private isCommitting = false;

  constructor(private readonly options: RemapOptions) {}

  async run(): Promise<Plan> {
    const runner = await openMigrationRunner(this.options);
    try {
      await beginLocked(runner.client, this.options, true);
      const plan = await this.change(runner);
      this.isCommitting = true;
      await runner.client.query('COMMIT');
      return plan;
    } catch (error) {
      await runner.client.query('ROLLBACK').catch(() => {});
      throw error;
    } finally {
      await runner.close();
    }
  }

  failure(error: unknown): Error {
    const { draft } = this;
    if (!draft && (error instanceof TidewireError || error instanceof DefinitionError)) return error;
    const during = draft ? ` at "${draft.subject}: ${draft.description}"` : '';
    const outcome = this.isCommitting ? 'Run tidewire remap to see whether it was committed' : 'Nothing was changed';
    const message = `The remap failed${during}: ${explain(this.options, error)}. ${outcome}`;
    return new TidewireError('REMAP_FAILED', message);
  }

  private async change(runner: MigrationRunner): Promise<Plan> {
    const { client } = runner;
    const differences = await compare(client, this.options, () => runner.migrate());
    const { drafts, tablesToLock, runsDataSteps, ending } = differences;
    // Locked before the rows are read, so that what they show still holds when the changes are made.
    if (tablesToLock.length > 0) await client.query(`LOCK ${tablesToLock.join(', ')}`);
    // A table with a deferred check outstanding cannot be altered.
    await client.query('SET CONSTRAINTS ALL IMMEDIATE');
    const late = runsDataSteps ? drafts.filter(({ losesEarly }) => !losesEarly) : [];
    const early = drafts.filter((draft) => !late.includes(draft));
    const losses = new Map(this.approve(await inspect(client, early, 'found')));
    for (const phase of PHASES) {
      for (const draft of drafts) {
        const statements = draft.sql[phase] ?? [];
        if (statements.length === 0) continue;
        this.draft = draft;
        await (draft.run ? draft.run(client) : client.query(statements.join(';\n')));
        this.draft = undefined;
      }
      if (phase !== 'dataSteps') continue;
      for (const [draft, loss] of this.approve(await inspect(client, late, 'stepped'))) losses.set(draft, loss);
    }
    await client.query(ending.join(';\n'));
    return planOf(differences, { losses, misfits: [] });
  }

  private approve({ losses, misfits }: Findings): Findings['losses'] {
    if (misfits.length > 0) {
      throw refusal(
        `The data does not fit the definitions:${bulleted(misfits)}\nNothing was changed. Mend these rows, by hand or in a data step`,
      );
    }
    if (losses.size === 0 || this.options.allowDataLoss) return losses;
    const lines = [...losses].map(([{ subject, description }, loss]) => `${subject}: ${description}: ${loss}`);
    throw new TidewireError(
      'DATA_LOSS',
      `These changes would lose data:${bulleted(lines)}\nNothing was changed. If this is a rename, declare it with renamedFrom. ` +
        'To accept the loss, run: tidewire remap --commit --allow-data-loss',
    );
  }
}
