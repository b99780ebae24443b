import { expect, test } from 'vitest';
import { tempFolder } from '../folder/testing/workspace';
import { readToken, storeToken } from './token';

test('a token is encrypted again once the keychain has a newer key, and so outlives the old one', async () => {
  let keys = ['old'];
  const keychain = {
    available: async () => true,
    encrypt: async (secret) => Buffer.from(`${keys[0]} ${secret}`),
    async decrypt(sealed, onOldKey) {
      const [key, secret] = sealed.toString().split(' ');
      if (!keys.includes(key)) throw new Error('No such key');
      if (key !== keys[0]) onOldKey();
      return secret;
    },
  };
  const vault = { home: await tempFolder({}), keychain };
  await storeToken(vault, 'xoxp-1');
  for (keys of [['new', 'old'], ['new']]) expect(await readToken(vault)).toBe('xoxp-1');
});
