import { setTimeout as sleep } from 'node:timers/promises';
import { timeout } from './client';

/** The share of a call's timeout that an optional lookup may take. That is two seconds by default. */
const SHARE = 0.1;

/** For a lookup that Send can do without. Null when it fails, is slow, or is `limited`; it may still finish later. */
export async function ifPrompt<Value>(lookup: Promise<Value>, limited?: AbortSignal): Promise<Value | null> {
  const settled = new AbortController();
  const signal = AbortSignal.any(limited ? [settled.signal, limited] : [settled.signal]);
  return Promise.race([lookup, sleep(timeout() * SHARE, null, { signal })])
    .catch(() => null)
    .finally(() => settled.abort());
}
