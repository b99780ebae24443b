import { clipboard, safeStorage } from 'electron';
import type { Keychain } from '../service';

// Electron 45 deprecates the synchronous calls, and Electron 33 has no others.
const hasAsyncCalls = (): boolean => typeof safeStorage.encryptStringAsync === 'function';

export const keychain: Keychain = {
  async available() {
    // With no keyring, Linux encrypts with a password that is the same for everyone.
    if (process.platform === 'linux' && safeStorage.getSelectedStorageBackend() === 'basic_text')
      return false;
    return hasAsyncCalls() ? safeStorage.isAsyncEncryptionAvailable() : safeStorage.isEncryptionAvailable();
  },
  async encrypt(secret) {
    return hasAsyncCalls() ? safeStorage.encryptStringAsync(secret) : safeStorage.encryptString(secret);
  },
  async decrypt(sealed) {
    const bytes = Buffer.from(sealed);
    return hasAsyncCalls()
      ? (await safeStorage.decryptStringAsync(bytes)).result
      : safeStorage.decryptString(bytes);
  },
  readClipboard: async () => clipboard.readText(),
};
