import * as z from 'zod/mini';
import type { PlanCalls } from '../../shared/api/plans';
import type { Service } from '../service';
import { sentDrafts } from './reading/activity';
import { createFeed, type Feed, type ChangeResult } from './feed';
import { intentSchema } from './requests';
import type { PlanFolder } from './types';

const [path, version, id, ids] = [z.string(), z.string(), z.string(), z.array(z.string())];

export const planService: Service<PlanCalls> = (context) => {
  const feeds = new WeakMap<PlanFolder, Feed>();
  const feedOf = (folder: PlanFolder): Feed => {
    const feed = feeds.get(folder) ?? createFeed(folder, context.emit);
    feeds.set(folder, feed);
    return feed;
  };
  const change = <Result extends ChangeResult>(
    plan: string,
    work: (folder: PlanFolder) => Promise<Result>,
  ): Promise<Result> => {
    const folder = context.folder();
    return feedOf(folder).change(plan, () => work(folder));
  };
  context.onFolder((folder) => feedOf(folder).close);

  return {
    'plan.read': {
      request: z.object({ path }),
      run: ({ path }) => feedOf(context.folder()).read(path),
    },
    'plan.act': {
      request: z.object({ path, intent: intentSchema }),
      run: ({ path, intent }) => change(path, (folder) => folder.act(path, intent)),
    },
    'plan.transfer': {
      request: z.object({
        ...{ path, to: path, opening: z.optional(z.string()) },
        task: z.object({ id, seen: z.optional(z.string()) }),
      }),
      run: ({ path, ...request }) => change(path, (folder) => folder.transfer(path, request)),
    },
    'plan.undo': {
      request: z.object({ path, entry: z.optional(id) }),
      run: ({ path, entry }) => change(path, (folder) => folder.reverse(path, 'undo', entry)),
    },
    'plan.redo': {
      request: z.object({ path, entry: z.optional(id) }),
      run: ({ path, entry }) => change(path, (folder) => folder.reverse(path, 'redo', entry)),
    },
    'plan.reversible': {
      request: z.object({ direction: z.enum(['undo', 'redo']), since: z.number(), path: z.optional(path) }),
      run: ({ direction, since, path }) => context.folder().reversible(direction, since, path),
    },
    'plan.markSeen': {
      request: z.object({ path, version }),
      run: ({ path, version }) =>
        context
          .folder()
          .markSeen(path, version)
          .then(() => null),
    },
    'plan.lastLook': {
      request: z.object({ path }),
      run: ({ path }) => context.folder().lastLook(path),
    },
    'lost.restore': {
      request: z.object({ path, ids }),
      run: ({ path, ids }) => change(path, (folder) => folder.restoreLost(path, ids)),
    },
    'lost.dismiss': {
      request: z.object({ path, ids }),
      run: ({ path, ids }) => change(path, (folder) => folder.dismissLost(path, ids)),
    },
    'history.list': {
      request: z.object({ path }),
      run: ({ path }) => context.folder().versions(path),
    },
    'history.text': {
      request: z.object({ path, id }),
      run: ({ path, id }) => context.folder().versionText(path, id),
    },
    'history.restore': {
      request: z.object({ path, id, version }),
      run: ({ path, id, version }) => change(path, (folder) => folder.restoreVersion(path, id, version)),
    },
    'plan.sentDrafts': {
      request: z.object({ paths: z.array(path) }),
      async run({ paths }) {
        const folder = context.folder();
        const found = await Promise.all(
          paths.map((each) =>
            folder.resolve(each).then(
              () => [each],
              () => [],
            ),
          ),
        );
        return sentDrafts(folder.root, context.home, found.flat());
      },
    },
    'folder.rescan': {
      request: z.null(),
      run: () =>
        context
          .folder()
          .rescan()
          .then(() => null),
    },
  };
};
