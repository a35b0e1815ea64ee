import { execFileSync } from 'node:child_process';
import { verify } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

const open = [];
export const closeServers = () => Promise.all(open.splice(0).map((close) => close()));

/** A loopback server. `contract` gives [status, body, headers]; entries of `faults` are served first, one a call. */
export async function httpServer(contract = (_call) => [200], host = '127.0.0.1') {
  const [calls, faults] = [[], []];
  const server = createServer(async (request, response) => {
    const text = (await buffer(request)).toString();
    const { headers, method } = request;
    const json = headers['content-type']?.startsWith('application/json') ? JSON.parse(text) : undefined;
    const call = { url: new URL(request.url, 'http://localhost'), method, headers, text, json, at: Date.now() };
    calls.push(call);
    const reply = faults.shift() ?? (await contract(call));
    if (reply === 'reset') return request.socket.destroy();
    if (reply === 'hang') return;
    const [status, body = '', more] = reply;
    response.writeHead(status, more).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(0, host), 'listening');
  open.push(() => (server.closeAllConnections(), server.close()));
  const { port } = server.address();
  return { calls, faults, port, url: `http://${host}:${port}` };
}

const hasContent = (json) => json?.text || json?.blocks || json?.attachments;

export const slackWebhook = ({ url, json }) =>
  url.pathname !== '/services/T0/B0/hook-secret'
    ? [404, 'no_service']
    : hasContent(json)
      ? [200, 'ok']
      : [400, 'invalid_payload'];

export function slackApi({ url, headers, json, method }) {
  const refuse = (error) => [200, { ok: false, error }];
  if (headers.authorization !== 'Bearer xoxb-right') return refuse('invalid_auth');
  if (url.pathname === '/users.lookupByEmail' && method === 'GET')
    return url.searchParams.get('email') === 'ann+x@desk.test'
      ? [200, { ok: true, user: { id: 'U42' } }]
      : refuse('users_not_found');
  if (url.pathname !== '/chat.postMessage') return refuse('unknown_method');
  if (!['ops', 'risk', 'U42'].includes(json.channel)) return refuse('channel_not_found');
  return hasContent(json) ? [200, { ok: true, channel: json.channel, ts: '1.2' }] : refuse('no_text');
}

export function pagerDuty({ text, json: { routing_key, event_action, dedup_key, payload } }) {
  const isEvent =
    payload?.summary?.length <= 1024 &&
    payload.source &&
    ['critical', 'error', 'warning', 'info'].includes(payload.severity);
  const isValid =
    routing_key === 'R'.repeat(32) &&
    Buffer.byteLength(text) <= 512_000 &&
    dedup_key.length <= 255 &&
    (event_action === 'trigger' ? isEvent : ['acknowledge', 'resolve'].includes(event_action));
  return isValid
    ? [202, { status: 'success', dedup_key }]
    : [400, { status: 'invalid event', message: 'Event object is invalid' }];
}

export function teams({ text, json }) {
  if (Buffer.byteLength(text) > 28 * 1024) return [413];
  const isCard = ({ contentType, content }) =>
    contentType === 'application/vnd.microsoft.card.adaptive' && content.type === 'AdaptiveCard';
  return json.type === 'message' && json.attachments?.every(isCard) ? [202] : [400];
}

export function symphony(publicKey) {
  const pod = { session: 1, posted: [] };
  pod.contract = async ({ url: { pathname, searchParams }, headers, json, text }) => {
    const [, service] = /^\/(login|relay)\/pubkey\/authenticate$/.exec(pathname) ?? [];
    if (service) {
      const [head, claims, signature] = json.token.split('.');
      const [{ alg }, { sub, exp }] = [head, claims].map((part) => JSON.parse(Buffer.from(part, 'base64url')));
      const isSigned =
        alg === 'RS512' &&
        verify('sha512', Buffer.from(`${head}.${claims}`), publicKey, Buffer.from(signature, 'base64url'));
      const left = exp - Date.now() / 1000;
      return isSigned && sub === 'bot' && left > 0 && left <= 300
        ? [200, { token: `${service}-${pod.session}` }]
        : [401, { message: 'Bad JWT' }];
    }
    if (headers.sessiontoken !== `login-${pod.session}`) return [401, { message: 'Invalid session' }];
    if (pathname === '/pod/v3/users')
      return searchParams.get('email') === 'ann+x@desk.test' ? [200, { users: [{ id: 7696581394433 }] }] : [204];
    if (pathname === '/pod/v1/im/create') return [200, { id: `im${json[0]}` }];
    const [, stream] = /^\/agent\/v4\/stream\/([\w-]+)\/message\/create$/.exec(pathname) ?? [];
    if (headers.keymanagertoken !== `relay-${pod.session}`) return [401];
    if (!stream || stream === 'closed') return [403, { message: 'Not a member' }];
    const message = (await new Response(text, { headers: { 'content-type': headers['content-type'] } }).formData()).get(
      'message',
    );
    if (!/^<messageML>.*<\/messageML>$/s.test(message) || /[$#]\{|&(?!#\d+;|amp;|lt;|gt;)/.test(message)) return [400];
    if (Buffer.byteLength(message) > 60_785 || new Set(message.split(' ')).size > 2500) return [400];
    pod.posted.push({ stream, message });
    return [200, { messageId: 'm' }];
  };
  return pod;
}

/** A key and a certificate for 127.0.0.1, in one PEM text. */
export function selfSigned(openssl) {
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=mail -keyout - -addext subjectAltName=IP:127.0.0.1';
  return execFileSync(openssl, request.split(' '), { stdio: 'pipe' }).toString();
}

/** `faults` maps a recipient, or DATA, to the reply codes that it gets first. */
export async function smtpServer(options = {}) {
  const [mails, faults] = [[], {}];
  const faultOf = (name) => {
    const responseCode = faults[name]?.shift();
    return responseCode && Object.assign(new Error(`Not now or never: ${name}`), { responseCode });
  };
  const server = new SMTPServer({
    authOptional: !options.key,
    disabledCommands: options.key ? [] : ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 50,
    onAuth: ({ username, password }, _session, done) =>
      password === 'mail-secret' ? done(null, { user: username }) : done(new Error(`Wrong: ${password}`)),
    onRcptTo: ({ address }, _session, done) => done(faultOf(address)),
    async onData(stream, { envelope, secure, user }, done) {
      const raw = await buffer(stream);
      const fault = faultOf('DATA');
      mails.push({
        ...(await simpleParser(raw)),
        raw: raw.toString(),
        secure,
        user,
        isTaken: !fault,
        recipients: envelope.rcptTo.map(({ address }) => address),
      });
      done(fault);
    },
    ...options,
  });
  server.on('error', () => {});
  await once(server.listen(0, '127.0.0.1'), 'listening');
  open.push(() => new Promise((resolve) => server.close(resolve)));
  return { mails, faults, config: { host: '127.0.0.1', port: server.server.address().port, from: 'app@desk.test' } };
}
