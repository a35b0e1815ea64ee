import { isExactNumber } from '@tidewire/model';
import { z } from 'zod';
import { DeliveryError } from './delivery-error.js';
import type { Group, Notification, Payload, Severity } from './receiver-type.js';

/** Keeps a vendor from reading two characters as markup, and does not show. */
export const INVISIBLE = '\u200b';

const TITLE_KEYS = ['header', 'title', 'subject', 'summary'];
const BODY_KEYS = ['body', 'text', 'message', 'description'];

export const webUrl = z
  .url({ protocol: /^https?$/ })
  .max(4096)
  .refine((url) => !URL.parse(url)?.username && !URL.parse(url)?.password, 'expected no user or password in the URL');

/** For values that go into an HTTP header. */
export const token = z.string().regex(/^[!-~]{1,4096}$/, 'expected a token with no spaces');

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : value === null || value === undefined ? '' : JSON.stringify(value);
}

/** Cuts text to a length, and never within a character or an entity. */
export function cut(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$|&#?\w*$/, '')}…`;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function requireSize(vendor: string, payload: Payload, maxBytes: number): Payload {
  const bytes = Buffer.byteLength(JSON.stringify(payload));
  if (bytes > maxBytes) throw new DeliveryError(`The message has ${bytes} bytes, and ${vendor} takes ${maxBytes}`);
  return payload;
}

/** A group as plain text, from which each type makes its default layout. */
export interface Digest {
  readonly title: string;
  readonly text: string;
  readonly severity: Severity;
  /** The severity in brackets, or an alert's status, and the title. */
  readonly headline: string;
}

function digestOne({ header, body, topic, labels, data, type }: Notification): { title: string; text: string } {
  const firstOf = (keys: string[]): string | undefined => keys.find((key) => typeof data[key] === 'string');
  const titleKey = header === null ? firstOf(TITLE_KEYS) : undefined;
  const bodyKey = body === null ? firstOf(BODY_KEYS) : undefined;
  const facts = Object.entries({ ...(type === 'alert' && labels), ...data })
    .filter(([key]) => key !== titleKey && key !== bodyKey)
    .map(([key, value]) => `${key}: ${textOf(value)}`);
  return {
    title: header ?? (titleKey ? textOf(data[titleKey]) : (labels.alertname ?? topic ?? '')),
    text: [body ?? textOf(bodyKey && data[bodyKey]), ...facts].filter(Boolean).join('\n'),
  };
}

const SEVERITIES: readonly Severity[] = ['Critical', 'Serious', 'Warning', 'Information'];

export function digestOf(group: Group): Digest {
  const parts = group.map(digestOne);
  const severity = SEVERITIES.find((level) => group.some((each) => each.severity === level))!;
  const { title, text } =
    parts.length === 1
      ? parts[0]!
      : {
          title: `${parts.length} notifications`,
          text: parts.map((part) => [part.title, part.text].filter(Boolean).join('\n')).join('\n\n'),
        };
  const [{ type, data }] = group;
  const tag = type === 'alert' ? textOf(data.status).toUpperCase() || severity : severity;
  return { title, text, severity, headline: `[${tag}] ${title}`.trim() };
}

/** The payload of types that have no layout: labels overlaid with data, and all of them where several were grouped. */
export function plainPayload(group: Group): Payload {
  const plain = ({ topic, header, body, sender, severity, labels, data }: Notification): Payload => ({
    ...(topic !== null && { topic, sender, severity }),
    ...(header !== null && { header }),
    ...(body !== null && { body }),
    ...labels,
    ...data,
  });
  return { ...plain(group[0]), ...(group.length > 1 && { notifications: group.map(plain) }) };
}

export function withType(payload: Payload, [{ type }]: Group): Payload {
  return { ...payload, notification_type: type };
}

/** Gives a JSON value with each of its texts replaced. `key` is that of the nearest object. */
export function mapTexts(value: unknown, change: (text: string, key: string) => unknown, key: string = ''): unknown {
  if (typeof value === 'string') return change(value, key);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change, key));
  if (typeof value !== 'object' || value === null || isExactNumber(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, mapTexts(member, change, name)]));
}

export function parseReply<T>(vendor: string, text: string): T {
  try {
    return (JSON.parse(text) ?? {}) as T;
  } catch {
    throw new DeliveryError(`${vendor} answered with no JSON: ${text}`, { retryable: true });
  }
}
