import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { identityOf } from '../../../shared/message/identity';
import { openFolder } from '../../folder/index';
import { typingService } from '../../typing/service';
import { draftService } from '../service';
import { startFakeSlack } from './fake-slack';
import { PATH, planOf } from './plan';

/** A real folder and the real SDK, with Slack on loopback. `openWindow` starts another set of services on them. */
export async function setUp(plan = planOf(), keychain = null, { systemProxy, ...server } = {}) {
  const base = await mkdtemp(join(tmpdir(), 'plandeck-slack-'));
  const [root, home] = [join(base, 'plans'), join(base, 'home')];
  const slack = await startFakeSlack(server);
  const events = [];
  const folders = [];
  onTestFinished(async () => {
    await Promise.all([slack.close(), ...folders.map((folder) => folder.close())]);
    await rm(base, { recursive: true, maxRetries: 5 });
    vi.unstubAllEnvs();
  });
  for (const [name, value] of Object.entries(slack.env)) vi.stubEnv(name, value);
  const write = (text, path = PATH) => writeFile(join(root, path), text);
  await mkdir(root);
  await write(plan);

  async function openWindow() {
    const folder = await openFolder(root, { home });
    folders.push(folder);
    const context = {
      home,
      keychain,
      systemProxy,
      folder: () => folder,
      onFolder() {},
      emit: (...event) => events.push(event),
    };
    const handlers = { ...draftService(context), ...typingService(context) };
    const call = async (name, request = null) => handlers[name].run(handlers[name].request.parse(request));
    const draft = async (path = PATH) => (await folder.read(path)).plan.drafts[0];
    const address = async (path = PATH) => ({ path, id: (await draft(path)).id });
    const prepare = async (answers = {}, path = PATH) =>
      call('slack.prepare', { ...(await address(path)), answers });
    const send = ({ ticket }, consent = {}) =>
      call('slack.send', { ticket, allowBroadcast: false, allowRepeat: false, ...consent });
    async function record() {
      const { plan, messages } = await folder.read(PATH);
      const drafts = plan.drafts.map((each) => ({
        id: each.id,
        identity: identityOf(each, messages[each.id]),
      }));
      return (await call('slack.sends', { path: PATH, drafts }))[drafts[0].id];
    }
    return { folder, call, draft, address, prepare, send, record };
  }

  const read = () => readFile(join(root, PATH), 'utf8');
  return { slack, events, home, root, read, write, openWindow, ...(await openWindow()) };
}
