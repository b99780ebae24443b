import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod/mini';
import type { SlackStatus } from '../../shared/api/drafts';
import { PlandeckError } from '../../shared/errors';
import type { Keychain, ServiceContext } from '../service';
import { peopleFile } from './people';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Store } from '../store/types';

type Vault = Pick<ServiceContext, 'home' | 'keychain'>;

const TOKEN = /^xox[a-z][.-][\w.-]+$/;
const sealedToken = z.object({ sealed: z.string() });

const tokenFile = ({ home }: Vault): Store<z.infer<typeof sealedToken>> => ({
  file: join(home, 'slack', 'token.json'),
  format: {
    holds: 'Your Slack credentials',
    version: 1,
    empty: { sealed: '' },
    parse: (json) => sealedToken.parse(json),
  },
});
const fromEnvironment = (): string => process.env.PLANDECK_SLACK_TOKEN?.trim() ?? '';

async function usableKeychain({ keychain }: Vault): Promise<Keychain> {
  if (keychain && (await keychain.available())) return keychain;
  throw new PlandeckError(
    'refused',
    'There is no keychain to protect a token. Set PLANDECK_SLACK_TOKEN instead.',
  );
}

/** Never opens the keychain, which may ask the user for a password. */
export function tokenSource(vault: Vault): SlackStatus['source'] {
  if (fromEnvironment()) return 'environment';
  return vault.keychain && readStore(tokenFile(vault)).sealed ? 'keychain' : null;
}

export async function readToken(vault: Vault): Promise<string> {
  const given = fromEnvironment();
  if (TOKEN.test(given)) return given;
  // A malformed token is refused here, since an error about a bad header could print it.
  if (given) throw new PlandeckError('invalid', 'PLANDECK_SLACK_TOKEN is not a Slack token (xoxp-…).');
  const { sealed } = readStore(tokenFile(vault));
  if (!sealed) throw new PlandeckError('refused', 'Slack is not connected. Add a token in Settings.');
  const keychain = await usableKeychain(vault);
  let hasOldKey = false;
  const token = await keychain
    .decrypt(Buffer.from(sealed, 'base64'), () => (hasOldKey = true))
    .catch(() => {
      throw new PlandeckError(
        'failed',
        'The keychain would not unlock the Slack token. Add it again in Settings.',
      );
    });
  // The old key still works, so a failure here can wait for the next time.
  if (hasOldKey) await storeToken(vault, token).catch(() => {});
  return token;
}

export async function clipboardToken(vault: Vault): Promise<string> {
  const token = (await (await usableKeychain(vault)).readClipboard()).trim();
  if (TOKEN.test(token)) return token;
  throw new PlandeckError(
    'refused',
    'The clipboard holds no Slack token. Copy the one that starts with xoxp-.',
  );
}

export async function storeToken(vault: Vault, token: string): Promise<void> {
  const sealed = await (await usableKeychain(vault)).encrypt(token);
  await changeStore(vault.home, tokenFile(vault), () => ({
    sealed: Buffer.from(sealed).toString('base64'),
  }));
}

export async function forgetToken(vault: Vault): Promise<void> {
  if (readStore(tokenFile(vault)).sealed) await rm(tokenFile(vault).file, { force: true });
  await rm(peopleFile(vault.home).file, { force: true });
}
