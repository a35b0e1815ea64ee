/** The tables that only migrations create and change, with their audit tables. Remap does not compare them. */
const PLATFORM_TABLES: ReadonlySet<string> = new Set(['USER', 'USER_SESSION']);

export function isPlatformTable(name: string): boolean {
  return PLATFORM_TABLES.has(name.toUpperCase().replace(/_AUDIT$/, ''));
}
