import { domainToASCII } from 'node:url';
import { z } from 'zod';
import { DeliveryError } from './delivery-error.js';
import type { Delivery, ReceiverType } from './receiver-type.js';
import { cut, digestOf, escapeHtml, textOf } from './text.js';

const MAX_SUBJECT = 500;
const MAX_RECIPIENTS = 1000;
const ADDRESS = /^[^\s\p{Cc}@<>(),;:"\\[\]]+@[^\s\p{Cc}@<>(),;:"\\[\]]+$/u;

const address = z.string().max(254).regex(ADDRESS, 'expected an e-mail address');
const addresses = z.preprocess(
  (value) => (typeof value === 'string' ? value.split(/\s*[,;]\s*/) : value),
  z.array(address).max(MAX_RECIPIENTS),
);

const config = z.strictObject({
  host: z.string().min(1).max(255),
  port: z.int().min(1).max(65_535).default(587),
  /** The default is `implicit` on port 465, and else `starttls`, which refuses a server that has no TLS. */
  tls: z.enum(['starttls', 'implicit', 'none']).optional(),
  /** Certificates to trust in place of the usual ones, in PEM form. */
  ca: z.string().optional(),
  user: z.string().min(1).optional(),
  password: z.string().optional(),
  from: address,
  fromName: z
    .string()
    .regex(/^\P{Cc}{1,255}$/u)
    .optional(),
  to: addresses.optional(),
  cc: addresses.optional(),
  bcc: addresses.optional(),
});
type Config = z.output<typeof config>;
export type EmailConfig = Omit<Config, 'port'> & { port?: number };

/** Whom earlier tries have reached, and whom the server has refused for good, with its words. */
interface Progress {
  readonly accepted: string[];
  readonly refused: Record<string, string>;
}

interface SmtpFault {
  readonly message: string;
  readonly recipient?: string;
  readonly responseCode?: number;
  readonly rejectedErrors?: readonly SmtpFault[];
}

/** RFC 5321, 4.5.3.1.10: the reply is 452, but older servers say 552, which then is not final. */
function isTooMany({ recipient, responseCode, message }: SmtpFault): boolean {
  const namesOtherCause = /\b5\.(?!5\.3\b)\d\.\d/.test(message);
  return recipient !== undefined && (responseCode === 452 || (responseCode === 552 && !namesOtherCause));
}

const isFinal = (fault: SmtpFault): boolean => (fault.responseCode ?? 0) >= 500 && !isTooMany(fault);

function listsOf({ config, target }: Delivery<Config>): Record<'to' | 'cc' | 'bcc', string[]> {
  const list = (name: 'to' | 'cc' | 'bcc'): string[] => [
    ...new Set([...(target[name] ?? []), ...((!target.isPrivate && config[name]) || [])]),
  ];
  const lists = { to: list('to'), cc: list('cc'), bcc: list('bcc') };
  const all = Object.values(lists).flat();
  const wrong = all.find((each) => !address.safeParse(each).success);
  if (wrong !== undefined) throw new DeliveryError(`${JSON.stringify(wrong)} is not an e-mail address`);
  if (all.length === 0) throw new DeliveryError('Neither the receiver nor the route names a recipient');
  return lists;
}

/** Gives the faults of single recipients, and throws those of the whole mail. */
async function transmit(
  delivery: Delivery<Config>,
  lists: object,
  recipients: string[],
): Promise<readonly SmtpFault[]> {
  const { id, payload, network, signal } = delivery;
  const {
    host,
    port,
    tls = port === 465 ? 'implicit' : 'starttls',
    ca,
    user,
    password,
    from,
    fromName = '',
  } = delivery.config;
  const { createTransport } = await import('nodemailer');
  const connection = await network.connect(host, port, signal);
  try {
    const transport = createTransport({
      host,
      port,
      connection,
      secure: tls === 'implicit',
      requireTLS: tls === 'starttls',
      ignoreTLS: tls === 'none',
      tls: { ca },
      auth: user === undefined ? undefined : { user, pass: password },
      disableFileAccess: true,
      disableUrlAccess: true,
    });
    const sent = await transport.sendMail({
      ...lists,
      ...(payload as { subject: string }),
      from: { name: fromName, address: from },
      envelope: { from, to: recipients },
      messageId: `<${id}@${from.split('@')[1]}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
    return sent.rejectedErrors ?? [];
  } catch (error) {
    const fault = error as SmtpFault;
    if (fault.rejectedErrors) return fault.rejectedErrors;
    throw new DeliveryError(`The mail was not taken: ${fault.message}`, { retryable: !isFinal(fault) });
  } finally {
    connection.destroy();
  }
}

async function send(delivery: Delivery<Config>): Promise<void> {
  const lists = listsOf(delivery);
  const earlier = (delivery.progress ?? { accepted: [], refused: {} }) as Progress;
  const unreached = [...new Set(Object.values(lists).flat())].filter((each) => !earlier.accepted.includes(each));
  const deferred = unreached.filter((each) => !Object.hasOwn(earlier.refused, each));
  // With nobody deferred, this try was asked for by hand, and is for those who were refused.
  const [recipients, refused] = deferred.length > 0 ? [deferred, { ...earlier.refused }] : [unreached, {}];
  if (recipients.length === 0) return;
  const faults = await transmit(delivery, lists, recipients);
  const accepted = [...earlier.accepted];
  const causes: string[] = [];
  for (const recipient of recipients) {
    const fault = faults.find((each) => each.recipient && isSame(each.recipient, recipient));
    if (!fault) accepted.push(recipient);
    else if (isFinal(fault)) refused[recipient] = fault.message;
    else causes.push(`${recipient}: ${fault.message}`);
  }
  const retryable = causes.length > 0;
  causes.push(...Object.entries(refused).map(([recipient, words]) => `${recipient}: ${words}`));
  if (causes.length === 0) return;
  throw new DeliveryError(`${accepted.length} reached, but not ${causes.join('; ')}`, {
    retryable,
    progress: { accepted, refused },
    isUnfinished: accepted.length > earlier.accepted.length && faults.some(isTooMany),
  });
}

/** The server hears a domain in lower case and in its ASCII form, and an odd name in quotes. */
function isSame(left: string, right: string): boolean {
  const plain = (text: string): string =>
    text.replaceAll('"', '').replace(/@(.*)/, (_, domain: string) => `@${domainToASCII(domain)}`);
  return plain(left) === plain(right);
}

export const email: ReceiverType<Config> = {
  config,
  secrets: ['password'],
  addresses: ['host', 'port', 'tls', 'ca'],
  layout(group) {
    const { title, headline, text } = digestOf(group);
    return { subject: group[0].type === 'alert' || !title ? headline : title, text };
  },
  escape: (value, { key }) => (key === 'html' ? escapeHtml(value) : value),
  finish: ({ subject, text, html }) => ({
    subject: cut(
      textOf(subject)
        .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
        .trim(),
      MAX_SUBJECT,
    ),
    text: textOf(text) || undefined,
    html: textOf(html) || undefined,
  }),
  send,
};
