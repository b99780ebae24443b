import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempFolder } from '../folder/testing/workspace';
import { NO_PROXY_SETTINGS, startProxy } from '../network/testing/proxy';
import { planOf } from './testing/plan';
import { setUp } from './testing/setup';

/** Slack behind a certificate that nobody trusts yet, and a proxy that nothing uses yet. */
async function setUpCompany({ login, hasSystemProxy } = {}) {
  const cwd = tempFolder();
  const request = 'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=stand-in';
  execFileSync('openssl', [...request.split(' '), '-addext', 'subjectAltName=IP:127.0.0.1'], {
    cwd,
    stdio: 'pipe',
  });
  const tls = { key: readFileSync(join(cwd, 'key')), cert: readFileSync(join(cwd, 'cert')) };
  const proxy = await startProxy({ login });
  onTestFinished(proxy.close);
  const systemProxy = async () => (hasSystemProxy ? `PROXY ${proxy.address}; DIRECT` : 'DIRECT');
  const app = await setUp(planOf(), null, { tls, systemProxy });
  for (const name of Object.keys(NO_PROXY_SETTINGS)) vi.stubEnv(name, '');
  return { ...app, proxy, trust: (variable = 'SSL_CERT_FILE') => vi.stubEnv(variable, join(cwd, 'cert')) };
}

test.each(['SSL_CERT_FILE', 'NODE_EXTRA_CA_CERTS'])(
  'a certificate error is named as one, and %s mends it',
  async (variable) => {
    const { call, trust, prepare, send } = await setUpCompany();
    await expect(call('slack.test')).rejects.toThrow(
      /certificate is not trusted \(DEPTH_ZERO_SELF_SIGNED_CERT\)/,
    );
    trust(variable);
    expect(await send(await prepare())).toMatchObject({ outcome: 'sent' });
  },
);

test('every call goes through HTTPS_PROXY, unless NO_PROXY names the host', async () => {
  const { slack, proxy, trust, prepare, send, call } = await setUpCompany();
  trust();
  vi.stubEnv('HTTPS_PROXY', proxy.address);
  expect(await send(await prepare())).toMatchObject({ outcome: 'sent' });
  expect(proxy.tunnels).toHaveLength(slack.calls.length);
  vi.stubEnv('no_proxy', '127.0.0.1');
  await call('slack.test');
  expect(proxy.tunnels).toHaveLength(slack.calls.length - 1);
});

test('with none in the environment, the system’s proxy is used', async () => {
  const { proxy, trust, call } = await setUpCompany({ hasSystemProxy: true });
  trust();
  await call('slack.test');
  expect(proxy.tunnels).toHaveLength(1);
});

test('a proxy that turns a post away has surely not sent it, and its password is never repeated', async () => {
  const { slack, proxy, trust, prepare, send } = await setUpCompany({ login: 'robin:secret' });
  trust();
  vi.stubEnv('HTTPS_PROXY', `http://robin:secret@${proxy.address}`);
  for (const [wrong, reason] of [
    [`http://${proxy.address}`, /proxy wants a password/],
    [
      'http://robin:secret@',
      /^(https_proxy|HTTPS_PROXY) is not a proxy's address, such as http:\/\/proxy:3128\.$/,
    ],
  ]) {
    const confirmation = await prepare();
    vi.stubEnv('HTTPS_PROXY', wrong);
    expect(await send(confirmation)).toEqual({ outcome: 'failed', reason: expect.stringMatching(reason) });
    vi.stubEnv('HTTPS_PROXY', `http://robin:secret@${proxy.address}`);
  }
  expect(slack.posts).toEqual([]);
});
