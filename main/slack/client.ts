import { type Logger, LogLevel, WebClient } from '@slack/web-api';
import { PlandeckError } from '../../shared/errors';
import { fetchFor } from '../network/fetch';
import type { SystemProxy } from '../network/proxy';

const SLACK_API = 'https://slack.com/api/';
const TIMEOUT_SECONDS = 20;
const LOOPBACK = ['127.0.0.1', '[::1]', 'localhost'];

const ignore = (): void => undefined;
/**
 * A silent logger, since the SDK would print requests and errors. Errors reach the user through `failureOf`.
 */
const silent: Logger = {
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
  setLevel: ignore,
  setName: ignore,
  getLevel: () => LogLevel.ERROR,
};

/** The token goes wherever this points, so it may only point at this machine. */
function apiUrl(): string {
  const given = process.env.PLANDECK_SLACK_API_URL;
  if (!given) return SLACK_API;
  const url = URL.canParse(given) ? new URL(given) : null;
  if (url && /^https?:$/.test(url.protocol) && LOOPBACK.includes(url.hostname)) return url.href;
  throw new PlandeckError(
    'invalid',
    'PLANDECK_SLACK_API_URL must be an http address on 127.0.0.1, ::1 or localhost.',
  );
}

/** For each call, in milliseconds. */
export function timeout(): number {
  const seconds = Number(process.env.PLANDECK_SLACK_TIMEOUT || TIMEOUT_SECONDS);
  if (seconds > 0 && seconds <= 3600) return Math.ceil(seconds * 1000);
  throw new PlandeckError('invalid', 'PLANDECK_SLACK_TIMEOUT must be a number of seconds, up to 3600.');
}

/** Left to itself, the SDK retries ten times and never gives up waiting, so it could post twice. */
export function createClient(token: string, systemProxy?: SystemProxy): WebClient {
  const slackApiUrl = apiUrl();
  // Made anew for each call, since a laptop changes networks, and so proxies, while the app stays open.
  const fetch = async (url: string | URL, init?: object) =>
    (await fetchFor(slackApiUrl, systemProxy))(url, init);
  return new WebClient(token, {
    slackApiUrl,
    fetch,
    timeout: timeout(),
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    allowAbsoluteUrls: false,
    logger: silent,
  });
}
