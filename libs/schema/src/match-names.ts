import { refusal } from './refusal.js';

export interface Named {
  readonly name: string;
  readonly renamedFrom?: string;
}

/**
 * Gives each declared name the existing name that holds its data, if any does. A rename that frees a name comes
 * before the rename that takes it. `isOwn` says which existing names Tidewire made, and `what` starts a refusal.
 */
export function matchNames(
  what: string,
  declared: readonly Named[],
  existing: ReadonlySet<string>,
  isOwn: (name: string) => boolean,
): Map<string, string> {
  const renames = declared.filter(({ name, renamedFrom }) => renamedFrom !== undefined && renamedFrom !== name);
  refuseCircles(what, new Map(renames.map(({ name, renamedFrom }) => [name, renamedFrom!])));
  const matches = new Map<string, string>();
  const freed = new Map<string, string>();
  for (let next; (next = renames.find(isDue));) {
    const from = next.renamedFrom!;
    if (freed.has(from)) {
      throw refusal(`${what} ${shown(freed.get(from)!)} and ${shown(next.name)} are both renamed from ${shown(from)}`);
    }
    matches.set(next.name, from);
    freed.set(from, next.name);
  }
  for (const { name } of declared) {
    if (!matches.has(name) && existing.has(name) && !freed.has(name)) matches.set(name, name);
  }
  const kept = new Set(matches.values());
  for (const { name, renamedFrom: from = '' } of renames) {
    if (!existing.has(from) || !isOwn(from) || kept.has(from)) continue;
    throw refusal(
      `${what} ${shown(from)} and ${shown(name)} both exist, so one cannot be renamed to the other. ` +
        `Drop ${shown(name)} in a remap of its own first, or remove renamedFrom to drop ${shown(from)}`,
    );
  }
  return matches;

  function isDue({ name, renamedFrom }: Named): boolean {
    return !matches.has(name) && existing.has(renamedFrom!) && (!existing.has(name) || freed.has(name));
  }
}

/** A swap looks the same before and after, so nothing could tell whether it is done. */
function refuseCircles(what: string, earlier: ReadonlyMap<string, string>): void {
  for (const start of earlier.keys()) {
    const path = [start];
    for (let name = earlier.get(start); name && path.length <= earlier.size; name = earlier.get(name)) {
      if (name === start) {
        throw refusal(`${what} ${path.map(shown).join(' and ')} swap names. Go by way of a spare name, in two remaps`);
      }
      path.push(name);
    }
  }
}

function shown(sqlName: string): string {
  return sqlName.toUpperCase();
}
