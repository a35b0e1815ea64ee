/** What remap cannot tell from the catalog: which objects it made, and which data steps are done. */
export function remapRecords(schema: string): string[] {
  return [
    `CREATE TABLE ${schema}.tidewire_table (name text PRIMARY KEY, columns text[] NOT NULL, objects text[] NOT NULL)`,
    `CREATE TABLE ${schema}.tidewire_data_step (
      name text PRIMARY KEY,
      was_run boolean NOT NULL,
      done_at timestamptz NOT NULL DEFAULT now()
    )`,
  ];
}
