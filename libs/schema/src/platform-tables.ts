import { PLATFORM_TABLES } from '@tidewire/platform';

/** The tables that only migrations create and change, with their audit tables. Remap does not compare them. */
export function isPlatformTable(name: string): boolean {
  return PLATFORM_TABLES.some((table) => [table.name, table.audit?.name].includes(name.toUpperCase()));
}
