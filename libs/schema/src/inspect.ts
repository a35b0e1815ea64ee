import type pg from 'pg';
import { PHASES, type Draft, type Moment } from './changes/draft.js';
import type { Differences } from './compare.js';
import type { Plan } from './plan.js';

/** What the rows say about some changes. */
export interface Findings {
  readonly losses: ReadonlyMap<Draft, string>;
  readonly misfits: readonly string[];
}

export async function inspect(client: pg.ClientBase, drafts: readonly Draft[], moment: Moment): Promise<Findings> {
  const losses = new Map<Draft, string>();
  const misfits: string[] = [];
  for (const draft of drafts) {
    const loss = await draft.loss?.(client, moment);
    if (loss) losses.set(draft, loss);
    for (const probe of draft.misfits ?? []) {
      const misfit = await probe(client, moment);
      if (misfit) misfits.push(misfit);
    }
  }
  return { losses, misfits };
}

export function planOf({ drafts, ending, notes, runsDataSteps }: Differences, { losses, misfits }: Findings): Plan {
  const sqlOf = (some: readonly Draft[]): string[] =>
    PHASES.flatMap((phase) => some.flatMap(({ sql }) => sql[phase] ?? []));
  return {
    changes: drafts.map((draft) => ({
      subject: draft.subject,
      description: losses.has(draft) ? `${draft.description}: ${losses.get(draft)}` : draft.description,
      sql: sqlOf([draft]),
      losesData: losses.has(draft),
    })),
    sql: [...sqlOf(drafts), ...ending],
    refusals: runsDataSteps ? [] : misfits,
    notes: [...notes, ...(runsDataSteps ? misfits.map((misfit) => `A data step must mend this: ${misfit}`) : [])],
  };
}
