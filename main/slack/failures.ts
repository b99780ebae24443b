import {
  WebAPIHTTPError,
  WebAPIPlatformError,
  WebAPIRateLimitedError,
  WebAPIRequestError,
} from '@slack/web-api';
import { messageOf, PlandeckError } from '../../shared/errors';
import { obstacleIn } from '../network/obstacles';

export interface Failure {
  message: string;
  /** Slack may have acted on the request all the same. */
  unsure: boolean;
}

const BAD_TOKEN =
  'Slack no longer accepts the token: it was revoked, has expired or is wrong. Replace it in Settings.';
const NOT_ALLOWED = 'The workspace does not let you post there.';
const RATE_LIMITED = 'Slack is limiting requests.';
const REFUSALS = new Map(
  Object.entries({
    invalid_auth: BAD_TOKEN,
    not_authed: BAD_TOKEN,
    token_revoked: BAD_TOKEN,
    token_expired: BAD_TOKEN,
    account_inactive: BAD_TOKEN,
    channel_not_found: 'Slack does not know that channel, or it is private and you are not in it.',
    not_in_channel: 'You are not in that channel. Join it in Slack first.',
    is_archived: 'That channel is archived.',
    not_allowed_token_type: 'Slack does not take this kind of token. Use the User OAuth Token (xoxp-…).',
    user_not_found: 'Slack does not know that person.',
    msg_too_long: 'The message is too long for Slack. Shorten it, or send it in parts.',
    restricted_action: NOT_ALLOWED,
    restricted_action_read_only_channel: NOT_ALLOWED,
    restricted_action_thread_locked: 'That thread is locked.',
    ratelimited: `${RATE_LIMITED} Try again in a minute.`,
    rate_limited: `${RATE_LIMITED} Try again in a minute.`,
  }),
);
const SERVER_FAULTS = ['fatal_error', 'internal_error', 'service_unavailable', 'request_timeout'];

const refused = (message: string): Failure => ({ message, unsure: false });
const unsure = (message: string): Failure => ({ message, unsure: true });

export function slackCode(error: unknown): string | null {
  return error instanceof WebAPIPlatformError ? String(error.data.error) : null;
}

/** The seconds that Slack asks to be left alone for, when that is the failure. */
export function retryAfter(error: unknown): number | null {
  return error instanceof WebAPIRateLimitedError ? error.retryAfter : null;
}

function explainAnswer(code: string, { data }: WebAPIPlatformError): Failure {
  // The SDK passes on a page that is not JSON, such as a proxy's, as if it were an error code.
  if (code === 'undefined' || !/^[a-z_]+$/.test(code))
    return unsure('The answer from Slack could not be read.');
  if (SERVER_FAULTS.includes(code)) return unsure(`Slack had a fault of its own (${code}).`);
  if (code !== 'missing_scope') return refused(REFUSALS.get(code) ?? `Slack refused the request (${code}).`);
  const scope = 'needed' in data ? `the scope ${String(data.needed)}` : 'a scope that this needs';
  return refused(`The token lacks ${scope}. Add it to your Slack app, and install the app again.`);
}

/** Describes an error from Slack. Unless it is known to be a refusal, the message may have been sent. */
export function failureOf(error: unknown): Failure {
  if (error instanceof WebAPIPlatformError) return explainAnswer(String(error.data.error), error);
  if (error instanceof WebAPIRateLimitedError) {
    return refused(`${RATE_LIMITED} Try again in ${error.retryAfter} s.`);
  }
  if (error instanceof WebAPIHTTPError) {
    const { statusCode } = error;
    const rejected = statusCode >= 400 && statusCode < 500 && statusCode !== 408;
    return { message: `Slack answered with HTTP ${statusCode}.`, unsure: !rejected };
  }
  if (error instanceof WebAPIRequestError) {
    if (error.original instanceof PlandeckError) return refused(error.original.message);
    const obstacle = obstacleIn(error.original);
    if (obstacle) return refused(`Slack cannot be reached. ${obstacle}`);
    const timedOut = error.original.name === 'TimeoutError';
    return unsure(timedOut ? 'Slack did not answer in time.' : 'The connection to Slack broke.');
  }
  // The SDK has no class for a 429 that names no wait.
  if (messageOf(error).startsWith('Retry header')) return refused(`${RATE_LIMITED} Try again in a minute.`);
  return unsure(messageOf(error));
}

/** For `catch` on a call that posts nothing. */
export function rethrowExplained(error: unknown): never {
  throw error instanceof PlandeckError ? error : new PlandeckError('failed', failureOf(error).message);
}
