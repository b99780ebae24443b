import type { MailDestination } from './types';

/** Windows, and several mail programs, cut or refuse a link of more than about 2,000 characters. */
const LONGEST_LINK = 2000;

/** `encodeURIComponent` throws on half of a surrogate pair. */
const encode = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
const addressList = (addresses: string[]): string => addresses.map(encode).join(',').replaceAll('%40', '@');

/** A link as RFC 6068 has it. A body that would make it too long is left out, never cut. */
export function mailtoLink(
  { to, cc, bcc }: MailDestination,
  subject: string | null,
  body: string,
): { url: string; hasBody: boolean } {
  const link = (text: string): string => {
    const fields = Object.entries({
      cc: addressList(cc),
      bcc: addressList(bcc),
      subject: encode(subject?.replace(/\s+/g, ' ') ?? ''),
      body: encode(text.replace(/\r?\n/g, '\r\n')),
    }).flatMap(([name, value]) => (value ? [`${name}=${value}`] : []));
    return `mailto:${addressList(to)}${fields.length > 0 ? '?' : ''}${fields.join('&')}`;
  };
  const whole = link(body);
  return whole.length <= LONGEST_LINK ? { url: whole, hasBody: true } : { url: link(''), hasBody: false };
}
