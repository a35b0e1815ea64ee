import { showValue, TidewireError, type Row } from '@tidewire/model';
import type { NotifyRoute } from '@tidewire/platform';
import { z } from 'zod';
import { RECEIVER_TYPES } from './gateways.js';
import type { NotifyConfig } from './options.js';

export type Route = Row<typeof NotifyRoute>;

const MAIL_FIELDS = { emailTo: 'EMAIL_TO', emailCc: 'EMAIL_CC', emailBcc: 'EMAIL_BCC' } as const;
const CHAT_TYPES = ['slack', 'slack_channel', 'symphony'];

function refuse(text: string, field: string): never {
  throw new TidewireError('VALIDATION_ERROR', text, field);
}

export function addressesIn(list: string | null): string[] {
  return list?.split(/[,;]/).flatMap((each) => each.trim() || []) ?? [];
}

/** In a pattern, * stands for any text. No regular expression is used, so no pattern is slow. */
export function matchesTopic(pattern: string, topic: string): boolean {
  const [first, ...rest] = pattern.split('*') as [string, ...string[]];
  const last = rest.pop();
  if (last === undefined) return pattern === topic;
  let at = first.length;
  for (const part of rest) {
    at = topic.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return topic.startsWith(first) && topic.endsWith(last) && at <= topic.length - last.length;
}

/** Refuses a route whose fields do not fit its gateway's type. Rows that no event wrote are checked as they are used. */
export function checkRoute(route: Partial<Route>, type: string, { visibility }: NotifyConfig): void {
  const { entityIdType, entityId, channel } = route;
  const takes = (...types: string[]): boolean => types.includes(type) || !RECEIVER_TYPES.includes(type);
  for (const [name, field] of Object.entries(MAIL_FIELDS)) {
    const addresses = addressesIn(route[name as keyof typeof MAIL_FIELDS] ?? null);
    if (addresses.length > 0 && !takes('email')) refuse(`A ${type} route takes no ${field}`, field);
    const wrong = addresses.find((each) => !z.regexes.unicodeEmail.test(each));
    if (wrong) refuse(`${showValue(wrong)} is not an e-mail address`, field);
  }
  if (channel && !takes(...CHAT_TYPES)) refuse(`A ${type} route takes no CHANNEL`, 'CHANNEL');
  if (!entityIdType) {
    if (type === 'screen' || entityId) refuse('The route needs an ENTITY_ID_TYPE', 'ENTITY_ID_TYPE');
    return;
  }
  if (!takes('screen', 'email', ...CHAT_TYPES)) refuse(`A ${type} route cannot address users`, 'ENTITY_ID_TYPE');
  const kinds = [
    'ALL',
    'SELF',
    'USER_NAME',
    'PROFILE_NAME',
    ...(visibility?.keyColumns.map(({ wireName }) => wireName) ?? []),
  ];
  if (!kinds.includes(entityIdType)) refuse(`ENTITY_ID_TYPE must be one of ${kinds.join(', ')}`, 'ENTITY_ID_TYPE');
  if (entityId && ['ALL', 'SELF'].includes(entityIdType)) refuse(`${entityIdType} takes no ENTITY_ID`, 'ENTITY_ID');
  if (!entityId && ['USER_NAME', 'PROFILE_NAME'].includes(entityIdType))
    refuse(`${entityIdType} needs an ENTITY_ID`, 'ENTITY_ID');
}
