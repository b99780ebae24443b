import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, readText, runCli } from './support/app';
import { test as base } from './support/browser';

const SECRET = '- [ ] The secret\n';

/** By hand, since fetch would tidy the path and refuse to set Host. */
async function ask(url: URL, target: string, headers = {}, body?: string) {
  const request = http.request(url, { path: target, headers, method: body === undefined ? 'GET' : 'POST' });
  const [response] = await once(request.end(body), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const test = base.extend({
  async served({ serve, tempFolder }, use) {
    const outer = tempFolder({ 'secret.md': SECRET, 'plans/plan.md': '- [ ] Call the bank\n' });
    const url = new URL((await serve(['serve', path.join(outer, 'plans')])).url);
    const authorization = `Bearer ${url.searchParams.get('token')}`;
    const call = (name, request, headers = {}) =>
      ask(url, `/api/call/${name}`, { authorization, ...headers }, JSON.stringify(request));
    await use({ outer, url, authorization, call });
  },
});

test('the right token, Host and Origin are let in, under a strict policy', async ({
  served: { url, call },
}) => {
  expect(url.hostname).toBe('127.0.0.1');
  expect((await call('plan.read', { path: 'plan.md' }, { origin: url.origin })).body).toContain(
    'Call the bank',
  );
  expect((await call('app.state', null, { host: `localhost:${url.port}` })).status).toBe(200);
  const { status, headers } = await ask(url, `/${url.search}`);
  expect([status, headers['referrer-policy']]).toEqual([200, 'no-referrer']);
  expect(headers['content-security-policy']).toContain("default-src 'none'");
  expect(headers['content-security-policy']).not.toContain('unsafe');
});

test('a wrong token, Host or Origin is refused', async ({ served: { url, call, authorization } }) => {
  for (const headers of [
    { authorization: '' },
    { authorization: 'Bearer wrong' },
    { authorization: authorization.slice(0, -1) },
    { host: `plans.example:${url.port}` },
    { host: `127.0.0.1.example:${url.port}` },
    { origin: 'http://plans.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
  ]) {
    expect((await call('plan.read', { path: 'plan.md' }, headers)).status, JSON.stringify(headers)).toBe(403);
  }
  for (const target of ['/', '/?token=', '/?token=wrong', '/api/events', '/assets/../api/events']) {
    expect((await ask(url, target)).status, target).toBe(403);
  }
});

test('each run has a token of its own', async ({ served: { url }, serve }) => {
  expect(new URL((await serve(['serve', '--demo'])).url).search).not.toBe(url.search);
});

test('nothing outside the folder can be read, changed or opened', async ({
  served: { url, call, outer },
}) => {
  for (const outside of [
    '../secret.md',
    'a/../../secret.md',
    '..\\secret.md',
    path.join(outer, 'secret.md'),
  ]) {
    const read = await call('plan.read', { path: outside });
    expect([read.status, read.body.includes('The secret')], outside).toEqual([400, false]);
    expect((await call('plan.act', { path: outside, intent: { type: 'add', text: 'x' } })).status).toBe(400);
  }
  for (const target of [
    '/../../package.json',
    '/assets/../../main/cli.js',
    '/assets/..%2f..%2fmain%2fcli.js',
  ]) {
    expect((await ask(url, target + url.search)).status, target).toBe(404);
  }
  expect((await call('folder.open', { root: outer })).status).toBe(409);
  expect((await call('shell.openInEditor', { path: 'plan.md' })).status).toBe(409);
  expect(readText(outer, 'secret.md')).toBe(SECRET);
});

test('a malformed request is explained, and the server goes on', async ({
  served: { url, call, authorization },
}) => {
  const post = (body) => ask(url, '/api/call/plan.read', { authorization }, body);
  expect((await post('{"path":')).body).toContain('not JSON');
  expect((await post(' '.repeat(17 * 1024 * 1024))).status).toBe(413);
  expect((await call('plan.read', { path: 7 })).body).toContain('The path given to plan.read is not valid');
  expect((await call('constructor', null)).body).toContain('no call named');
  expect((await ask(url, '//')).status).toBe(400);
  expect((await call('app.state', null)).status).toBe(200);
});

test('a port that is taken is named', async ({ served: { url } }) => {
  const { code, stderr } = await runCli(['serve', '--demo', '--port', url.port]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(`port ${url.port}: it is in use`)]);
});
