import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { text } from 'node:stream/consumers';

export const TOKEN = 'xoxp-0000-not-a-real-token';
export const THREAD = { parent: '1745939420.001200', reply: '1745939999.000300' };

export const BOT_TOKEN = 'xoxb-0000-not-a-real-token';

/** Calls a minute, by Slack's tiers. */
const LIMITS = {
  'conversations.list': 20,
  'users.list': 20,
  'users.conversations': 50,
  'conversations.info': 50,
  'users.info': 100,
  'conversations.replies': 1,
};
const SCOPES = 'chat:write,channels:read,groups:read,im:read,mpim:read,im:write,users:read,channels:history';

const person = (id, name, real_name, title, more = {}) => ({
  id,
  name,
  real_name,
  profile: { title },
  ...more,
});

function pageOf(field, all, cursor) {
  const start = Number(cursor ?? 0);
  // Slack's pages are shorter than asked for.
  const end = start + (all.length > 100 ? 200 : 2);
  const next_cursor = end < all.length ? String(end) : '';
  return { [field]: all.slice(start, end), response_metadata: { next_cursor } };
}

/** Ways for one call to go wrong. Each gets the response, and a function that carries out the call. */
export const faults = {
  error:
    (error, more = {}) =>
    (response) =>
      response.end(JSON.stringify({ ok: false, error, ...more })),
  http:
    (status, headers = {}) =>
    (response) =>
      response.writeHead(status, headers).end('<html>No</html>'),
  hangAfterActing: (_response, act) => act(),
  dropAfterActing: (response, act) => {
    act();
    response.destroy();
  },
  /** Runs `work` between acting and answering. */
  meanwhile: (work) => async (response, act) => {
    const answer = act();
    await work();
    response.end(JSON.stringify(answer));
  },
};

/**
 * A loopback server that answers as Slack's Web API reference says, and counts what it is asked. `crowd` puts so many
 * channels and people before the named ones. `tls` is a key and a certificate.
 */
export async function startFakeSlack({ crowd = 0, tls = null } = {}) {
  const others = (make) => Array.from({ length: crowd }, (_, index) => make(String(index).padStart(8, '0')));
  const channels = [
    ...others((number) => ({ id: `C1${number}`, name: `team-${number}`, is_member: false })),
    { id: 'C0GENERAL1', name: 'general', num_members: 120 },
    { id: 'C0DESIGN01', name: 'design', num_members: 9, is_private: true },
    { id: 'C0ENG00001', name: 'eng', num_members: 31 },
    { id: 'C0ENGOPS01', name: 'eng-ops', num_members: 7 },
    { id: 'C0RELEASE1', name: 'releases', num_members: 48 },
  ];
  const members = [
    ...others((number) => person(`U1${number}`, `user${number}`, `Person ${number}`, '')),
    person('U0ROBIN001', 'robin', 'Robin Hale', 'Product'),
    person('U0SAMCHEN1', 'sam', 'Sam Chen', 'Payments'),
    person('U0NOOR0001', 'nfarouk', 'Noor Farouk', 'Support'),
    person('U0NOOROLD1', 'noor', 'Noor Left', '', { deleted: true }),
    person('U0SAMOKA01', 'sokafor', 'Sam Okafor', 'Legal'),
  ];
  const posts = [];
  const calls = [];
  const planned = [];
  const directId = (id) => id.replace(/^U/, 'D');

  const methods = {
    'auth.test': (_fields, isBot) => ({
      ...{ url: 'https://acme.slack.com/', team: 'Acme', team_id: 'T0ACME', user: 'robin' },
      ...(isBot && { user: 'plandeck', bot_id: 'B0PLANDECK' }),
    }),
    'users.conversations': ({ cursor }) => {
      const own = channels.filter(({ is_member = true }) => is_member);
      return pageOf(
        'channels',
        own.map((channel) => ({ ...channel, num_members: undefined })),
        cursor,
      );
    },
    'users.info': (fields) => {
      const user = members.find(({ id }) => id === fields.user);
      return user ? { user } : { error: 'user_not_found' };
    },
    'conversations.list': ({ cursor }) => pageOf('channels', channels, cursor),
    'users.list': ({ cursor }) => pageOf('members', members, cursor),
    'conversations.open': ({ users }) => ({ channel: { id: directId(users) } }),
    'conversations.info': ({ channel }) => {
      const listed = channels.find(({ id }) => id === channel);
      if (listed) return { channel: listed };
      const user = members.find(({ id }) => directId(id) === channel)?.id;
      return user ? { channel: { id: channel, is_im: true, user } } : { error: 'channel_not_found' };
    },
    'conversations.replies': ({ ts }) => {
      const opening = { [THREAD.parent]: 'Is the import job down?', [THREAD.reply]: 'Looking.' }[ts];
      return opening
        ? { messages: [{ ts, thread_ts: THREAD.parent, text: opening }] }
        : { error: 'thread_not_found' };
    },
    'chat.postMessage': (message) => {
      const isKnown = [...channels, ...members].some(({ id }) =>
        [id, directId(id)].includes(message.channel),
      );
      if (!isKnown) return { error: 'channel_not_found' };
      return { channel: directId(message.channel), ts: `1777475640.00010${posts.push(message)}` };
    },
    'chat.getPermalink': ({ channel, message_ts }) => ({
      permalink: `https://acme.slack.com/archives/${channel}/p${message_ts.replace('.', '')}`,
    }),
  };

  /** A minute passes here as soon as a client has been told to wait for one, which takes it a second. */
  const used = new Map();
  function isOverLimit(method) {
    const count = (used.get(method) ?? 0) + 1;
    const isOver = slack.hasLimits && count > LIMITS[method];
    used.set(method, isOver ? 0 : count);
    return isOver;
  }

  async function answer(request, response) {
    const method = request.url.replace('/api/', '');
    const fields = Object.fromEntries(new URLSearchParams(await text(request)));
    calls.push(method);
    const act = () => {
      const token = request.headers.authorization?.replace('Bearer ', '');
      if (![TOKEN, BOT_TOKEN].includes(token)) return { ok: false, error: 'invalid_auth' };
      const answer = methods[method]?.(fields, token === BOT_TOKEN) ?? { error: 'unknown_method' };
      return { ok: !answer.error, ...answer };
    };
    response.setHeader('content-type', 'application/json').setHeader('x-oauth-scopes', slack.scopes);
    const index = planned.findIndex((plan) => plan.method === method);
    const fault = index >= 0 && planned.splice(index, 1)[0].fault;
    if (fault) await fault(response, act);
    else if (isOverLimit(method)) faults.http(429, { 'retry-after': '1' })(response);
    else response.setHeader('connection', 'close').end(JSON.stringify(act()));
  }
  const server = tls ? createSecureServer(tls, answer) : createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const slack = {
    env: {
      PLANDECK_SLACK_API_URL: `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}/api/`,
      PLANDECK_SLACK_TOKEN: TOKEN,
      // So that no lookup counts as slow on a busy machine, and none goes to the developer's proxy.
      PLANDECK_SLACK_TIMEOUT: '600',
      no_proxy: '127.0.0.1',
    },
    scopes: SCOPES,
    hasLimits: crowd > 0,
    channels,
    members,
    calls,
    /** The messages that really arrived. */
    posts,
    count: (method) => calls.filter((each) => each === method).length,
    /** Sets how the next calls of a method go; null lets one pass. */
    next: (method, ...list) => planned.push(...list.map((fault) => ({ method, fault }))),
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  return slack;
}
