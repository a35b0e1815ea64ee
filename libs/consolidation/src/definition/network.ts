import { DefinitionError, parametersOf, tablesOf, type Source } from '@tidewire/model';
import type { ConsolidatorDefinition } from './consolidator.js';
import type { ServicePlan } from './plan.js';

export function servicePlanOf({ name, plan }: ConsolidatorDefinition): ServicePlan {
  if (!plan.source || !plan.isStored) {
    throw new DefinitionError(
      `The consolidator ${name} has givenRows() or resultRows(), so it works on demand only: take it out of the app's consolidators`,
    );
  }
  if (parametersOf(plan.source).length > 0)
    throw new DefinitionError(`The consolidator ${name} needs its input's parameters bound`);
  return plan as ServicePlan;
}

/** Every table and view that a consolidator reads or writes. */
export function sourcesOf(definition: ConsolidatorDefinition): Source[] {
  const { source, output, related } = servicePlanOf(definition);
  return [source, output, ...Object.values(related)];
}

/** Checks that an app's consolidators can run together. Gives their plans, each after those that feed it. */
export function inFeedingOrder(definitions: readonly ConsolidatorDefinition[]): ServicePlan[] {
  const plans = definitions.map(servicePlanOf);
  for (const plan of plans) for (const other of plans) if (other !== plan) checkSharing(plan, other);
  const ordered = new Set<ServicePlan>();
  const visit = (plan: ServicePlan, fed: readonly ServicePlan[]): void => {
    if (fed.includes(plan)) {
      const cycle = [plan, ...fed.slice(0, fed.indexOf(plan) + 1)].map(({ name }) => name);
      throw new DefinitionError(`Consolidators feed each other in a cycle: ${cycle.join(' to ')}`);
    }
    if (ordered.has(plan)) return;
    const read = [...tablesOf(plan.source), ...Object.values(plan.related)];
    for (const feeder of plans) {
      const { output } = feeder;
      if (read.some((table) => table === output || table === output.audit)) visit(feeder, [plan, ...fed]);
    }
    ordered.add(plan);
  };
  for (const plan of plans) visit(plan, []);
  return [...ordered];
}

function checkSharing(plan: ServicePlan, other: ServicePlan): void {
  if (plan.output !== other.output) return;
  const both = `The consolidators ${plan.name} and ${other.name}`;
  const shared = plan.owned.find((column) => [...other.owned, ...other.index.columns].includes(column));
  if (shared) throw new DefinitionError(`${both} write the same field of ${plan.output.name}: ${shared.name}`);
  if (plan.whenEmpty === 'DELETE')
    throw new DefinitionError(`${both} share ${plan.output.name}, so neither may delete its rows`);
}
