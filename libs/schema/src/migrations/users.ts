import type { DataModel } from '@tidewire/model';
import { USER_TABLES } from '@tidewire/platform';
import { createTables } from './create-tables.js';
import { rightSummaryTriggers } from './right-summary.js';

export function users(schema: string, _publication: string, model: DataModel): string[] {
  const owner = `user_name varchar(64) COLLATE "C" NOT NULL REFERENCES ${schema}."user" ON DELETE CASCADE`;
  return [
    ...createTables(model, USER_TABLES),
    ...rightSummaryTriggers(schema),
    // Secrets have tables of their own, which are in no model and not in the change feed.
    `CREATE TABLE ${schema}.tidewire_password (
      ${owner} PRIMARY KEY,
      hash text NOT NULL,
      is_demo boolean NOT NULL DEFAULT false
    )`,
    `CREATE TABLE ${schema}.user_session (
      session_id uuid PRIMARY KEY,
      ${owner},
      token_hash text NOT NULL UNIQUE,
      started_at timestamptz NOT NULL DEFAULT now(),
      last_used_at timestamptz NOT NULL DEFAULT now()
    )`,
    `CREATE INDEX user_session__by_user ON ${schema}.user_session (user_name)`,
  ];
}
