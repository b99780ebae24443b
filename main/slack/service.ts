import { join } from 'node:path';
import * as z from 'zod/mini';
import type { DraftAddress, DraftCalls, OpenLinks } from '../../shared/api/drafts';
import { messageOf } from '../../shared/errors';
import type { Handlers, ServiceContext } from '../service';
import { readSlackDraft } from './draft';
import { changeAttempts } from '../journal/sends';
import { linksWithoutAccount } from './links';
import { recordsFor } from './records';
import type { SlackSession } from './session';
import { forgetToken, tokenSource } from './token';

const address = z.object({ path: z.string(), id: z.string() });
const answers = z.object({
  placeId: z.optional(z.string()),
  thread: z.optional(z.string()),
  notify: z.optional(z.record(z.string(), z.string())),
});

export function slackOnDemand(context: ServiceContext): () => Promise<SlackSession> {
  let session: Promise<SlackSession> | undefined;
  return () => (session ??= import('./session').then(({ SlackSession }) => new SlackSession(context)));
}

export function draftService(context: ServiceContext, slack = slackOnDemand(context)): Handlers<DraftCalls> {
  const { home } = context;

  function changed<Value>(value: Value): Value {
    context.emit('slack.changed', null);
    return value;
  }

  async function links(request: DraftAddress): Promise<OpenLinks> {
    const { destination } = await readSlackDraft(context.folder(), request);
    const offline = linksWithoutAccount(destination);
    if (destination.permalink || !tokenSource(context)) return offline;
    const fallBack = (error: unknown): OpenLinks => ({ ...offline, shortfall: messageOf(error) });
    return (await slack()).links(destination).catch(fallBack);
  }

  return {
    'slack.status': { request: z.null(), run: () => ({ source: tokenSource(context) }) },
    'slack.canStoreToken': { request: z.null(), run: () => context.keychain?.available() ?? false },
    'slack.connect': { request: z.null(), run: async () => changed(await (await slack()).connect()) },
    'slack.disconnect': { request: z.null(), run: () => forgetToken(context).then(() => changed(null)) },
    'slack.test': { request: z.null(), run: async () => (await slack()).test() },
    'slack.links': { request: address, run: links },
    'slack.prepare': {
      request: z.extend(address, { answers }),
      run: async ({ answers, ...draft }) => (await slack()).prepare(context.folder(), draft, answers),
    },
    'slack.send': {
      request: z.object({ ticket: z.string(), allowBroadcast: z.boolean(), allowRepeat: z.boolean() }),
      run: async (request) => (await slack()).send(request),
    },
    'slack.sends': {
      request: z.object({
        path: z.string(),
        drafts: z.array(z.object({ id: z.string(), identity: z.string() })),
      }),
      run: ({ path, drafts }) => recordsFor(home, join(context.folder().root, path), drafts),
    },
    'slack.notSent': {
      request: z.object({ recordId: z.string() }),
      async run({ recordId }) {
        await changeAttempts(home, (attempts) =>
          attempts.filter(({ id, receipt }) => id !== recordId || receipt),
        );
        return changed(null);
      },
    },
  };
}
