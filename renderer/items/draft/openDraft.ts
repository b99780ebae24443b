import type { OpenLinks } from '../../../shared/api/drafts';
import { mailtoLink } from '../../../shared/message/mailto';
import type { MailDestination } from '../../../shared/message/types';
import { call, openLink } from '../../base/bridge';
import { toast } from '../../base/ui';
import { withCautions } from './cautions';
import { writeClipboard } from '../../base/ui/clipboard';
import { noteCopy } from './copies';
import type { CautionedDraft } from './types';

export async function openInMail(
  { path, draft, forms, cautions }: CautionedDraft,
  destination: MailDestination,
): Promise<void> {
  const { url, hasBody } = mailtoLink(destination, forms.subject, forms.text);
  if (!hasBody) await writeClipboard(forms.text, forms.html);
  await openLink(url);
  noteCopy(path, draft);
  const done = hasBody
    ? 'Opened in your mail app'
    : 'The body is too long for a link, so it was copied. Paste it into the mail.';
  toast(withCautions(done, cautions));
}

export async function followSlackLink(
  url: string,
  shortfall: string | null,
  cautions: string[],
): Promise<void> {
  await openLink(url);
  toast(withCautions(`Copied, ready to paste in Slack. ${shortfall ?? ''}`.trim(), cautions));
}

/** No link can fill in Slack's composer, so the body is copied first. Returns the links when the user has to choose. */
export async function openInSlack({
  path,
  draft,
  forms,
  cautions,
}: CautionedDraft): Promise<OpenLinks | null> {
  await writeClipboard(forms.text, forms.html);
  noteCopy(path, draft);
  const found = await call('slack.links', { path, id: draft.id });
  const [first, second] = found.links;
  if (!first || second) return found;
  await followSlackLink(first.url, found.shortfall, cautions);
  return null;
}
