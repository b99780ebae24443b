import { clipboard, safeStorage } from 'electron';
import { PlandeckError } from '../../shared/errors';
import type { Keychain } from '../service';
import { hasFixedKey } from './abilities';
import { system } from './system';

// Electron 45 deprecates the synchronous calls, and Electron 33 has no others.
const hasAsyncCalls = (): boolean => typeof safeStorage.encryptStringAsync === 'function';

const seal = async (secret: string): Promise<Buffer> =>
  hasAsyncCalls() ? safeStorage.encryptStringAsync(secret) : safeStorage.encryptString(secret);

export const keychain: Keychain = {
  async available() {
    // With no keyring, Linux encrypts with a password that is the same for everyone.
    if (process.platform === 'linux' && safeStorage.getSelectedStorageBackend() === 'basic_text')
      return false;
    const canEncrypt = hasAsyncCalls()
      ? await safeStorage.isAsyncEncryptionAvailable()
      : safeStorage.isEncryptionAvailable();
    // A keyring that is named but does not answer leads to the same password, and only the result shows it.
    return canEncrypt && !hasFixedKey(system, await seal('probe'));
  },
  async encrypt(secret) {
    const sealed = await seal(secret);
    if (!hasFixedKey(system, sealed)) return sealed;
    throw new PlandeckError('refused', 'The keyring did not answer, so the token was not stored.');
  },
  async decrypt(sealed, onOldKey) {
    const bytes = Buffer.from(sealed);
    if (!hasAsyncCalls()) return safeStorage.decryptString(bytes);
    const { result, shouldReEncrypt } = await safeStorage.decryptStringAsync(bytes);
    if (shouldReEncrypt) onOldKey?.();
    return result;
  },
  readClipboard: async () => clipboard.readText(),
};
