import { literal, quote } from '@tidewire/db';
import { fillTemplate, refuseTemplate, VARIABLE, type LookUp } from './template.js';

const WORD = String.raw`[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*`;
/** A quote, a line break and another quote continue a text, under the rules of its first part. */
const CONTINUATION = String.raw`'[ \t\f]*(?:--[^\n\r]*)?[\n\r](?:\s|--[^\n\r]*[\n\r])*'`;
const TOKEN = new RegExp(
  [
    String.raw`(?<lineComment>--[^\n\r]*)`,
    String.raw`(?<escaped>[eE]'(?:[^'\\]|\\[^]|''|${CONTINUATION})*')`,
    String.raw`(?<unicode>[uU]&(?:'(?:[^']|'')*'|"(?:[^"]|"")*"))`,
    String.raw`(?<text>'(?:[^']|''|${CONTINUATION})*')`,
    String.raw`(?<name>"(?:[^"]|"")*")`,
    String.raw`(?<body>(?<tag>\$(?:${WORD})?\$)[^]*?\k<tag>)`,
    String.raw`(?<unclosed>[eE]?'|"|\$(?:${WORD})?\$)`,
    `(?<variable>${VARIABLE.source})`,
    String.raw`(?<word>${WORD}[\w$\u0080-\uffff]*)`,
    '[^]',
  ].join('|'),
  'y',
);
const TEXT_BREAK = new RegExp(`''|${CONTINUATION}`, 'g');
const ENDS_TRANSACTION = /^(BEGIN|START|COMMIT|END|ABORT|PREPARE TRANSACTION|ROLLBACK(?! (\w+ )?TO ))( |$)/;

const hasVariable = (text: string): boolean => text.search(VARIABLE) >= 0;

/** They nest. */
function endOfComment(sql: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark = marks.exec(sql); mark; mark = marks.exec(sql))
    if ((depth += mark[0] === '/*' ? 1 : -1) === 0) return marks.lastIndex;
  return refuseTemplate('The SQL has a comment that is never closed');
}

/** A token with a variable in it stays one token of the same kind, and a bare variable becomes a text. */
function fillToken(token: string, kinds: Record<string, string | undefined>, lookUp: LookUp): string {
  if (kinds.unclosed) refuseTemplate(`The SQL has a ${token} that is never closed`);
  if (!hasVariable(token)) return token;
  const inner = token.slice(1, -1);
  if (kinds.variable) return literal(fillTemplate(token, lookUp));
  if (kinds.name) return quote(fillTemplate(inner.replaceAll('""', '"'), lookUp));
  if (kinds.text) {
    const text = inner.replace(TEXT_BREAK, (mark) => (mark === "''" ? "'" : ''));
    return literal(fillTemplate(text, lookUp));
  }
  if (kinds.escaped && !/\\\{\{/.test(token.replaceAll('\\\\', '')))
    return fillTemplate(token, lookUp, (value) => value.replace(/['\\]/g, '$&$&'));
  return refuseTemplate(
    kinds.body
      ? "A variable cannot be inside $$ quotes, where it might become code. Use current_setting('job.dstart') and the like"
      : "A variable cannot be in a U& text, or after a backslash in an E'' text",
  );
}

/**
 * Gives the statements of a task's SQL, with its variables filled in. They are untyped literals rather than
 * parameters, which `DATE '...'`, `INTERVAL '... days'` and DDL cannot take.
 */
export function compileSql(sql: string, lookUp: LookUp): string[] {
  const statements: string[] = [];
  let [statement, words, depth] = ['', [] as string[], 0];
  const end = (): void => {
    if (ENDS_TRANSACTION.test(words.slice(0, 4).join(' ')))
      refuseTemplate(`The SQL cannot have ${words[0]}: a task is one transaction, which commits with its run's record`);
    if (statement.trim()) statements.push(statement.trim());
    [statement, words] = ['', []];
  };
  for (let at = 0; at < sql.length;) {
    if (sql.startsWith('/*', at)) {
      [at, statement] = [endOfComment(sql, at), `${statement} `];
      continue;
    }
    TOKEN.lastIndex = at;
    const { 0: token, groups = {} } = TOKEN.exec(sql)!;
    at += token.length;
    if (groups.word) words.push(token.toUpperCase());
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    if (token === ';' && depth === 0) end();
    // A value must not join the token beside it, as in x{{.A}}, so it is set apart.
    else if (groups.variable) statement += ` ${fillToken(token, groups, lookUp)} `;
    else if (!groups.lineComment) statement += fillToken(token, groups, lookUp);
  }
  end();
  if (statements.length === 0) refuseTemplate('The SQL has no statement');
  return statements;
}
