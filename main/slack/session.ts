import type {
  DraftAddress,
  DraftCalls,
  OpenLinks,
  SendAnswers,
  SendOutcome,
  SendStep,
  SlackAccount,
} from '../../shared/api/drafts';
import type { RequestOf } from '../../shared/api';
import type { SlackDestination } from '../../shared/message/types';
import type { PlanFolder } from '../folder/types';
import type { ServiceContext } from '../service';
import { readSlackDraft } from './draft';
import { rethrowExplained } from './failures';
import { readAttempts } from '../journal/sends';
import { conversationLink, messageLink } from './links';
import { conversationId, placesFor } from './places';
import { post } from './post';
import { propose } from './prepare';
import { createTicket, type Ticket } from './tickets';
import { clipboardToken, readToken, storeToken } from './token';
import { openWorkspace, type SlackWorkspace } from './workspace';

const OPEN_TICKETS = 50;

/** All that talks to Slack. It is loaded, with the SDK, only when the user first asks for that. */
export class SlackSession {
  readonly #context: ServiceContext;
  readonly #tickets = new Map<string, Ticket>();
  #opened: { token: string; workspace: SlackWorkspace } | null = null;

  constructor(context: ServiceContext) {
    this.#context = context;
  }

  async connect(): Promise<SlackAccount> {
    const token = await clipboardToken(this.#context);
    const { account } = await this.#open(token);
    await storeToken(this.#context, token);
    return account;
  }

  async test(): Promise<SlackAccount> {
    return (await this.#open(await readToken(this.#context))).account;
  }

  async links({ names, threadTs }: SlackDestination): Promise<OpenLinks> {
    const workspace = await this.#workspace();
    const links: OpenLinks['links'] = [];
    for (const place of await placesFor(workspace, names, 'optional').catch(rethrowExplained)) {
      const url = threadTs
        ? messageLink(workspace.url, await conversationId(workspace, place).catch(rethrowExplained), threadTs)
        : conversationLink(place.id, workspace.teamId);
      links.push({ url, label: place.label, detail: place.detail });
    }
    return { links, shortfall: null };
  }

  async prepare(folder: PlanFolder, address: DraftAddress, answers: SendAnswers): Promise<SendStep> {
    const shown = await readSlackDraft(folder, address);
    const workspace = await this.#workspace();
    const proposal = await propose(workspace, shown, answers).catch(rethrowExplained);
    if (proposal.step !== 'confirm') return proposal;

    const ticket = createTicket(
      { workspace, folder, address, shown },
      proposal,
      readAttempts(this.#context.home),
    );
    this.#tickets.set(ticket.attempt.id, ticket);
    for (const old of [...this.#tickets.keys()].slice(0, -OPEN_TICKETS)) this.#tickets.delete(old);
    return ticket.confirmation;
  }

  async send(request: RequestOf<DraftCalls['slack.send']>): Promise<SendOutcome> {
    const ticket = this.#tickets.get(request.ticket);
    if (!ticket) return { outcome: 'stale', reason: 'This confirmation has expired.' };
    const { broadcasts, earlier } = ticket.confirmation;
    if (broadcasts.length > 0 && !request.allowBroadcast) {
      return { outcome: 'failed', reason: `${broadcasts.join(' and ')} needs your consent.` };
    }
    if (earlier.length > 0 && !request.allowRepeat) {
      return { outcome: 'failed', reason: 'Posting it again needs your consent.' };
    }
    return (ticket.outcome ??= post(this.#context, ticket));
  }

  async #workspace(): Promise<SlackWorkspace> {
    const token = await readToken(this.#context);
    return this.#opened?.token === token ? this.#opened.workspace : this.#open(token);
  }

  async #open(token: string): Promise<SlackWorkspace> {
    const workspace = await openWorkspace(this.#context, token).catch(rethrowExplained);
    this.#opened = { token, workspace };
    return workspace;
  }
}
