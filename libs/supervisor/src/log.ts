import type { Writable } from 'node:stream';

/** `json` passes children's lines on as they are; `readable` is for a person at a terminal. */
export type LogFormat = 'json' | 'readable';

type Entry = Record<string, unknown>;

const PINO_LEVELS = { info: 30, warn: 40, error: 50 };
const LEVEL_NAMES: Record<string, string> = {
  10: 'trace',
  20: 'debug',
  30: 'info',
  40: 'warn',
  50: 'error',
  60: 'fatal',
};
// Control characters, line separators, and the marks that reorder text.
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Merges the children's output and the supervisor's own lines into one stream. */
export class Log {
  constructor(
    private readonly format: LogFormat,
    private readonly output: Writable,
  ) {}

  own(level: keyof typeof PINO_LEVELS, message: string): void {
    this.write(this.format === 'json' ? asJson('supervisor', level, message) : escapeText(message));
  }

  child(name: string, line: string, from: 'stdout' | 'stderr'): void {
    if (this.format === 'json') return this.write(from === 'stdout' ? line : asJson(name, 'error', line));
    for (const part of readableLines(line)) this.write(`[${name}] ${part}`);
  }

  private write(line: string): void {
    this.output.write(`${line}\n`);
  }
}

/** A line of a child's output as a person reads it: the entry itself, then any stack frames. */
export function readableLines(line: string): string[] {
  const entry = parseEntry(line);
  if (!entry) return [escapeText(line)];

  const { level = 'info', msg = '', err, time, pid, hostname, name, ...fields } = entry;
  const levelName = LEVEL_NAMES[asText(level)] ?? asText(level);
  const { message = err ?? '', stack } = Object(err) as Entry;
  const words = [
    levelName === 'info' ? '' : levelName.toUpperCase(),
    [...new Set([asText(msg), asText(message)])].filter(Boolean).join(': '),
    ...Object.entries(fields).map(([key, value]) => `${key}=${asText(value)}`),
  ];
  const frames = typeof stack === 'string' ? stack.split('\n').filter((frame) => frame.startsWith('    at ')) : [];
  return [words.filter(Boolean).join(' '), ...frames].map(escapeText);
}

function parseEntry(line: string): Entry | undefined {
  try {
    return line.startsWith('{') ? (JSON.parse(line) as Entry) : undefined;
  } catch {
    return undefined;
  }
}

function asJson(name: string, level: keyof typeof PINO_LEVELS, msg: string): string {
  return JSON.stringify({ level: PINO_LEVELS[level], time: Date.now(), name, msg });
}

function asText(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function escapeText(text: string): string {
  return text.replace(UNSAFE, (char) =>
    char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
