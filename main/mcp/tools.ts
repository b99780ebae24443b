import type { CallToolResult, McpServer } from '@modelcontextprotocol/server';
// The SDK takes JSON Schemas from the full zod, which it loads anyway.
import * as z from 'zod';
import type { EarlierChoice } from '../../shared/api/plans';
import { MANIFEST } from '../../shared/contract/manifest';
import { localDay } from '../../shared/days';
import { PlandeckError } from '../../shared/errors';
import { SETTLE_TOOL } from '../agent/doubts';
import { readElsewhere, replacedAnswers } from '../agent/elsewhere';
import { planOrThrow, waitForAnswer } from '../agent/wait';
import { findFirstPlan } from '../app/first-plan';
import { agentGuide } from '../contract/registry';
import { dataHome } from '../disk/home';
import type { PlanFolder } from '../folder/types';
import { reviewInWorker } from '../lint/in-worker';
import { pathInside, relativePath } from './paths';
import { withProgress } from './progress';
import { describeAction, openItems, reopened } from './replies';
import { SETTLE_DESCRIPTION, SETTLE_FIELDS, settleLines } from './settle';

/** Most clients give up on a call after a minute, however much progress they hear of. */
const WAIT_SECONDS = 50;

const annotations = { readOnlyHint: true, openWorldHint: false };
const text = (description: string) => z.string().describe(description);
const path = text('A plan in the folder, such as 2026-04-29.md. An absolute path will do.');

function reply(value: object): CallToolResult {
  return { content: [{ type: 'text', text: JSON.stringify(value) }], structuredContent: { ...value } };
}

export function registerTools(server: McpServer, unwatched: PlanFolder, clientLeft: AbortSignal): void {
  /** Picks up a changed plandeck.json, and plans that are new. */
  async function freshFolder(): Promise<PlanFolder> {
    await unwatched.rescan();
    return unwatched;
  }

  server.registerTool(
    'read_contract',
    {
      description: "How to write a plan for this folder: headings, forms, routes and the user's marks.",
      annotations,
    },
    async () => {
      const { contract, newPlans, problem } = (await freshFolder()).contract();
      const { vocabulary = {}, routes = {} } = contract;
      const markers = { ...MANIFEST.markers, ...contract.markers };
      return reply({
        guide: agentGuide({ ...contract, newPlans }),
        headings: MANIFEST.canonical,
        vocabulary,
        markers,
        routes,
        problem,
      });
    },
  );

  server.registerTool(
    'read_open_items',
    {
      description:
        "A plan's unanswered decisions, open tasks and unsent drafts, with ids. With no path: today's plan, else the newest.",
      inputSchema: z.object({ path: z.optional(path) }),
      annotations,
    },
    async (request) => {
      const folder = await freshFolder();
      const given = request.path ?? (await findFirstPlan(folder, null));
      if (given === null) throw new PlandeckError('failed', 'The folder holds no plan yet.');
      const path = await pathInside(folder, given);
      const elsewhereIn = await readElsewhere(folder.root, dataHome());
      return reply({ path, ...openItems(await planOrThrow(folder, path), elsewhereIn(path)) });
    },
  );

  server.registerTool(
    'check_text',
    {
      description:
        'Checks the text of a plan before it is written. Gives the findings, and a mended text where there is one.',
      inputSchema: z.object({ text: text('The whole Markdown text.'), path: z.optional(path) }),
      annotations,
    },
    async ({ text, path = `${localDay()}.md` }) => {
      const folder = await freshFolder();
      const { findings, notices, fix } = await reviewInWorker(folder, await relativePath(folder, path), text);
      const ok = findings.every(({ severity }) => severity === 'warning');
      return reply({ ok, findings, fixed: fix?.text ?? null, notices });
    },
  );

  server.registerTool(
    'list_user_actions',
    {
      description:
        'What the user has ticked, answered, edited, sent, skipped, added or noted since a time, oldest first.',
      inputSchema: z.object({
        since: text('An ISO time, such as 2026-04-29T09:00:00-04:00. Pass the `now` of the last reply.'),
      }),
      annotations,
    },
    async ({ since }) => {
      if (Number.isNaN(Date.parse(since)))
        throw new PlandeckError('invalid', `"${since}" is not an ISO time.`);
      const now = new Date().toISOString();
      const actions = await unwatched.actionsSince(new Date(since).toISOString());
      const replaced = await replacedAnswers(unwatched.root, dataHome(), actions);
      return reply({ now, actions: actions.filter((each) => !replaced.includes(each)).map(describeAction) });
    },
  );

  server.registerTool(
    'wait_for_answer',
    {
      description:
        'Blocks until the user answers a decision. When `answered` is false, the time ran out: call again.',
      inputSchema: z.object({
        path,
        id: text("The decision's id, from read_open_items."),
        timeoutSeconds: z.optional(z.number().min(0).describe(`The default, and the most: ${WAIT_SECONDS}.`)),
      }),
      annotations,
    },
    async ({ path, id, timeoutSeconds = WAIT_SECONDS }, call) => {
      const folder = await freshFolder();
      const seconds = Math.min(timeoutSeconds, WAIT_SECONDS);
      let earlier: EarlierChoice | undefined;
      const waiting = waitForAnswer(
        folder,
        {
          home: dataHome(),
          path: await pathInside(folder, path),
          id,
          seconds,
          onReopened: (choice) => (earlier = choice),
        },
        AbortSignal.any([call.mcpReq.signal, clientLeft]),
      );
      const answer = await withProgress(call, seconds, waiting);
      return reply({ answered: answer !== null, ...(answer ?? reopened(earlier)) });
    },
  );

  server.registerTool(
    SETTLE_TOOL,
    {
      description: SETTLE_DESCRIPTION,
      inputSchema: z.object({ path, ...SETTLE_FIELDS }),
      annotations: {
        readOnlyHint: false,
        destructiveHint: false,
        idempotentHint: true,
        openWorldHint: false,
      },
    },
    async ({ path, ...answer }) => {
      const folder = await freshFolder();
      return reply(await settleLines(folder, await pathInside(folder, path), answer));
    },
  );
}
