const AS_OWNER = 'LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp';

const CHANGED_ROWS = {
  INSERT: { referencing: 'NEW TABLE AS new_rows', rows: 'new_rows' },
  DELETE: { referencing: 'OLD TABLE AS old_rows', rows: 'old_rows' },
  UPDATE: {
    referencing: 'OLD TABLE AS old_rows NEW TABLE AS new_rows',
    rows: '(TABLE old_rows UNION ALL TABLE new_rows)',
  },
};
type Operation = keyof typeof CHANGED_ROWS;

/**
 * Keeps RIGHT_SUMMARY equal to the union of each user's enabled profiles, in the transaction that changes them.
 *
 * Two writers could each miss the other's half of a grant, so every writer first updates one row. Under READ COMMITTED
 * that makes them take turns, and at the stricter levels it fails the one whose snapshot is stale.
 *
 * No trigger here is named `tidewire_*`: other names tell group commit that a write to the table has side effects.
 */
export function rightSummaryTriggers(schema: string): string[] {
  const refresh = (users: string): string => `PERFORM ${schema}.tidewire_refresh_rights(${users});`;
  const members = (column: string) => (rows: string) =>
    `SELECT member.user_name FROM ${rows} changed JOIN ${schema}.profile_user member ON member.profile_name = changed.${column}`;
  const named = (rows: string): string => `SELECT user_name FROM ${rows} changed`;
  const everyone = `ARRAY(SELECT user_name FROM ${schema}."user" UNION SELECT user_name FROM ${schema}.right_summary)`;
  /** So that a later user, profile or right of the same name inherits nothing. */
  const cascade = (table: string, column: string, key: string): string =>
    `DELETE FROM ${schema}.${table} WHERE ${column} IN (SELECT ${key} FROM old_rows);`;

  const define = (name: string, body: string): string =>
    `CREATE FUNCTION ${schema}.tidewire_${name}() RETURNS trigger ${AS_OWNER} AS $$ BEGIN ${body} RETURN NULL; END $$`;
  const trigger = (
    name: string,
    when: string,
    table: string,
    run: string,
    how: string = 'FOR EACH STATEMENT',
  ): string =>
    `CREATE TRIGGER rights_${name} ${when} ON ${schema}."${table}" ${how} EXECUTE FUNCTION ${schema}.tidewire_${run}()`;
  const after = (table: string, operation: Operation, body: string): string[] => {
    const name = `rights_after_${table}_${operation.toLowerCase()}`;
    const how = `REFERENCING ${CHANGED_ROWS[operation].referencing} FOR EACH STATEMENT`;
    return [define(name, body), trigger(operation.toLowerCase(), `AFTER ${operation}`, table, name, how)];
  };
  const follow = (table: string, usersOf: (rows: string) => string, onDelete: string = ''): string[] => {
    // Most updates of a user change no rights, and so need not wait their turn.
    const operations: Operation[] = table === 'user' ? ['INSERT', 'DELETE'] : ['INSERT', 'UPDATE', 'DELETE'];
    const others = table === 'user' ? 'TRUNCATE OR UPDATE OF user_name' : 'TRUNCATE';
    return [
      trigger('turn', `BEFORE ${operations.join(' OR ')} OR ${others}`, table, 'rights_turn'),
      trigger('all', `AFTER ${others}`, table, 'rights_all'),
      ...operations.flatMap((operation) => {
        const refreshed = refresh(`ARRAY(${usersOf(CHANGED_ROWS[operation].rows)})`);
        return after(table, operation, operation === 'DELETE' ? `${refreshed} ${onDelete}` : refreshed);
      }),
    ];
  };
  const anyWrite = 'INSERT OR UPDATE OR DELETE OR TRUNCATE';
  const direct = 'FOR EACH STATEMENT WHEN (pg_trigger_depth() = 0)';

  return [
    `CREATE TABLE ${schema}.tidewire_rights_turn (id boolean PRIMARY KEY, taken_by xid8 NOT NULL)`,
    define(
      'rights_turn',
      `INSERT INTO ${schema}.tidewire_rights_turn AS turn VALUES (true, pg_current_xact_id())
      ON CONFLICT (id) DO UPDATE SET taken_by = excluded.taken_by WHERE turn.taken_by <> excluded.taken_by;`,
    ),
    `CREATE FUNCTION ${schema}.tidewire_refresh_rights(users text[]) RETURNS void LANGUAGE sql AS $$
      WITH wanted AS (
        SELECT DISTINCT user_name, right_code FROM ${schema}."user"
        JOIN ${schema}.profile_user USING (user_name) JOIN ${schema}.profile_right USING (profile_name)
        JOIN ${schema}.profile ON profile.name = profile_name AND profile.status = 'ENABLED'
        WHERE user_name IN (SELECT unnest(users))),
      held AS (SELECT user_name, right_code FROM ${schema}.right_summary WHERE user_name IN (SELECT unnest(users))),
      withdrawn AS (DELETE FROM ${schema}.right_summary WHERE (user_name, right_code) IN (TABLE held EXCEPT TABLE wanted))
      INSERT INTO ${schema}.right_summary (user_name, right_code) TABLE wanted EXCEPT TABLE held
    $$`,
    define('rights_all', refresh(everyone)),
    ...follow(
      'user',
      named,
      ['profile_user', 'user_attributes', 'user_activity', 'user_login_attempt', 'user_api_key']
        .map((table) => cascade(table, 'user_name', 'user_name'))
        .join(' '),
    ),
    ...follow(
      'profile',
      members('name'),
      `${cascade('profile_user', 'profile_name', 'name')} ${cascade('profile_right', 'profile_name', 'name')}`,
    ),
    ...follow('profile_user', named),
    ...follow('profile_right', members('profile_name')),
    ...after('right', 'DELETE', cascade('profile_right', 'right_code', 'code')),
    trigger('turn', `BEFORE ${anyWrite}`, 'right_summary', 'rights_turn', direct),
    trigger('all', `AFTER ${anyWrite}`, 'right_summary', 'rights_all', direct),
  ];
}
