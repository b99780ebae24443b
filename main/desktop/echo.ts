import type { Reply } from '../../shared/api';
import type { PlanDocument } from '../../shared/api/plans';

/** Holds back the plan event that follows a click, since the click's reply already carries the plan. */
export class EchoFilter {
  readonly #clicks: { path: unknown }[] = [];
  readonly #held = new Map<unknown, PlanDocument>();

  constructor(private readonly send: (document: PlanDocument) => void) {}

  changed(document: PlanDocument): void {
    if (this.#clicks.some(({ path }) => path === document.path)) this.#held.set(document.path, document);
    else this.send(document);
  }

  async clicked(path: unknown, replying: Promise<Reply<unknown>>): Promise<Reply<unknown>> {
    const click = { path };
    this.#clicks.push(click);
    const reply = await replying;
    this.#clicks.splice(this.#clicks.indexOf(click), 1);
    const held = this.#held.get(path);
    this.#held.delete(path);
    if (held && !reply.ok) this.send(held);
    return reply;
  }
}
