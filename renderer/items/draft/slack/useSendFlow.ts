import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import type { SendAnswers, SendConfirmation, SendRecord, SendStep } from '../../../../shared/api/drafts';
import { messageOf } from '../../../../shared/errors';
import { call, onAnywhere } from '../../../base/bridge';
import type { DraftProps } from '../types';
import { advanceFrom, stopOf } from '../../../base/keys/stops';
import { recordStep, stepSince } from '../../../base/store';
import { toast } from '../../../base/ui';
import { closeSendDialog } from './store';

type Stage =
  | SendStep
  | { step: 'loading' }
  /** Nothing was posted. */
  | { step: 'failed' | 'stale'; reason: string }
  | { step: 'unsure'; reason: string; record: SendRecord };

export interface Consent {
  allowBroadcast: boolean;
  allowRepeat: boolean;
}

interface SendFlow {
  stage: Stage;
  answers: SendAnswers;
  work: 'preparing' | 'posting' | null;
  /** Adds to the answers so far, and asks main what comes next. */
  answer: (more: SendAnswers) => void;
  restart: () => void;
  send: (confirmation: SendConfirmation, consent: Consent) => Promise<void>;
}

export function useSendFlow({ path, draft: { id, rev } }: DraftProps): SendFlow {
  const [answers, setAnswers] = useState<SendAnswers>({});
  const [stage, setStage] = useState<Stage>({ step: 'loading' });
  const [work, setWork] = useState<SendFlow['work']>('preparing');
  const shownRev = stage.step === 'confirm' ? stage.rev : rev;
  const isAsking = work === null && ['place', 'thread', 'confirm'].includes(stage.step);

  useEffect(() => {
    let isCurrent = true;
    const show = (next: Stage): void => {
      if (!isCurrent) return;
      setStage(next);
      setWork(null);
    };
    call('slack.prepare', { path, id, answers }).then(show, (error) =>
      show({ step: 'failed', reason: messageOf(error) }),
    );
    return () => void (isCurrent = false);
  }, [path, id, answers]);

  // Main checks again before it posts; this only tells the user sooner.
  useEffect(() => {
    if (!isAsking) return;
    const stop = onAnywhere('plan.changed', (document) => {
      const current = document.plan?.drafts.find((draft) => draft.id === id);
      if (document.path !== path || (current?.rev === shownRev && current.state === 'ready')) return;
      setStage({ step: 'stale', reason: 'The draft changed while this was open.' });
    });
    return stop;
  }, [isAsking, path, id, shownRev]);

  function prepare(next: SendAnswers): void {
    setWork('preparing');
    setAnswers(next);
  }

  function restart(): void {
    setStage({ step: 'loading' });
    prepare({});
  }

  async function send({ ticket }: SendConfirmation, consent: Consent): Promise<void> {
    setWork('posting');
    const since = Date.now();
    try {
      const result = await call('slack.send', { ticket, ...consent });
      if (result.outcome === 'unsure') return setStage({ step: 'unsure', ...result });
      if (result.outcome !== 'sent') return setStage({ step: result.outcome, reason: result.reason });
      // The button that opened the dialog has gone, so the focus moves on as it does after Mark sent.
      flushSync(closeSendDialog);
      const stop = stopOf(id);
      if (stop) advanceFrom(stop);
      const sent = `Sent to ${result.record.place}`;
      if (result.markProblem)
        return toast(`${sent}, but the plan could not be marked: ${result.markProblem}`, { tone: 'error' });
      // Undo takes back the mark alone, so the toast must not offer it as if it could recall the message.
      await recordStep(stepSince(since, path));
      toast(sent);
    } catch (error) {
      // Main may have posted before it went away, so this must not say that nothing was sent.
      closeSendDialog();
      toast(`The message may have been sent. ${messageOf(error)}`, { tone: 'error' });
    } finally {
      setWork(null);
    }
  }

  const answer = (more: SendAnswers): void => prepare({ ...answers, ...more });
  return { stage, answers, work, answer, restart, send };
}
