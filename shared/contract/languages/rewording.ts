import { list } from '../language';

// The words by which shared/matching/ tells a rewording from another item. A plan mixes languages freely, so each
// list holds them all, a line or two for each: English, Spanish and Portuguese, French, German, Japanese, Chinese, Korean.

export const REWORDING = {
  /** They say nothing about which item it is. */
  small:
    list(`a, an, the, of, for, on, in, at, by, with, and, or, to, from, into, about, as, up, out, it, its, this,
    that, these, those, my, our, your, their, his, her, we, i, you, he, she, they, them, him, me, us, some, any, all,
    should, shall, would, could, can, do, does, be, been, being, want, need(s), must, please, which, what, whether, if,
    so, then, also, just, more, re, via, per, use, go with, get, make sure, try, let, lets, like, prefer, one, own, s, w,
    el, la, los, las, un, una, de, del, al, en, con, por, para, y, o, que, se, su, os, um, uma, da, dos, das, no, na, nos,
    nas, em, com, e, ao, sobre, le, les, des, du, une, et, ou, pour, avec, sur, au, aux, dans,
    der, die, den, dem, ein, eine, einen, und, oder, fur, mit, von, zu, zum, zur, im, an, auf, bei,
    の, を, に, が, は, で, と, へ, も, や, する, します, して, ください, こと, など, 等, さん, 様, について, による, か,
    的, 了, 和, 与, 與, 把, 请, 請, 을, 를, 은, 는, 의, 에, 와, 과, 하기`),
  /** A daily rewrite adds and drops these, wherever they stand. */
  passing:
    list(`today, tomorrow, tonight, yesterday, now, still, again, finally, asap, urgent, urgently, overdue,
    soon, later, this week, next week, this morning, this afternoon, this evening, first thing, eod, eow, noon,
    carried, carried over, carried forward, carry over, carryover, carry forward, rolled over, rollover, continue,
    continued, cont, reminder, todo, optional, priority, high priority, low priority, important, p0, p1, p2, p3, p4,
    ago, actually, really, quickly, immediately, remaining, outstanding,
    hoy, manana, ayer, urgente, todavia, hoje, amanha, ontem, ainda, continuar, prioridad, prioridade,
    aujourdhui, demain, hier, encore, toujours, heute, morgen, gestern, noch, dringend,
    今日, 本日, 明日, 昨日, 今週, 至急, 引き続き, 継続, 繰り越し, 繰越, 持ち越し, 持越, 引き継ぎ, 優先度, 最優先,
    今天, 明天, 昨天, 本周, 本週, 下周, 下週, 继续, 繼續, 紧急, 緊急, 오늘, 내일, 어제, 이월, 긴급`),
  /** Beside a title, they make a remark of how the work stands. */
  status: list(`done, completed, complete, finished, sent, delivered, shipped, merged, resolved, pending,
    waiting, awaiting, blocked, unblocked, in progress, wip, started, not started, ongoing, ready, stale, late, slipped,
    deferred, postponed, moved, confirmed, agreed, no reply, no response, no answer, not yet, yet,
    status, unchanged, no change,
    hecho, pendiente, esperando, feito, pendente, aguardando, concluido, em andamento,
    fait, en cours, en attente, erledigt, offen, wartet,
    完了, 済, 待ち, 進行中, 対応中, 未着手, 未完了, 保留, 放置, 完成, 等待, 进行中, 逾期, 완료, 대기, 진행`),
  /** The same, but only on their own: "(new)" is a remark, and "(new site)" says which one. */
  grade:
    list(`new, old, updated, open, closed, left, high, medium, low, normal, critical, quick, alta, media, baixa, baja,
    高, 中, 低, 通常`),
  /** They start a sentence. */
  subject: list(`he, she, they, it, we, i, ele, ela, eles, il, elle, er, sie`),
  /** A day after one of these, or before one in Japanese, is a deadline or an age, and no part of what the item is. */
  timing:
    list(`due, deadline, by, before, until, since, asked, added, created, scheduled, eta, expires, as of,
    plazo, antes, hasta, desde, vence, prazo, ate, avant, depuis, echeance, bis, seit, frist, fallig,
    期限, 締切, 〆切, まで, 到期, 截止, 마감, 까지`),
  /** With a number, an age, a countdown or an estimate. */
  unit: list(`d, day(s), wk(s), week(s), month(s), h, hr(s), hour(s), min(s), minute(s), time(s), night(s), am, pm,
    dia(s), semana(s), hora(s), minuto(s), jour(s), semaine(s), heure(s), tag, tage, tagen, woche(n), stunde(n),
    日, 日目, 日間, 日連続, 週間, 時間, 分, 回目, 天, 小时, 小時, 分钟, 分鐘, 일째, 시간`),
  negation:
    list(`not, dont, never, stop, cancel, without, undo, nao, sem, sin, nunca, pas, sans, nicht, kein, keine,
    ohne, ない, 不要, 中止, 取消, 않`),
  /** What stands before one and what stands after it cannot change places. */
  direction: list(
    `to, into, onto, before, after, over, than, with, for, para, por, vers, nach, から, 到, 给, 給, 에서`,
  ),
  /** Each asks for its own kind of answer. */
  asking:
    list(`when, where, who, why, how, cuando, donde, quien, quando, onde, quem, quand, wann, wo, wer, warum,
    いつ, どこ, 誰, 谁`),
  /** Taken off a word's end, the first that fits. */
  endings:
    list(`amento, imento, ations, ation, acoes, acao, acion, ments, ment, ando, endo, ings, ing, ies, ied, ados,
    adas, ado, ada, ed, es, ar, s, e, y`),
  ordinals: list(`st, nd, rd, th`),
  opposites: list(`on off, up down, in out, before after, to from, more less, first last, next last, am pm`),
  /** The words of each stand for its first. */
  synonyms:
    list(`call phone ring, email mail, reply respond answer, check verify confirm validate, finish complete
    finalize finalise, write draft, fix repair mend resolve, buy purchase, book schedule reserve arrange,
    decide choose pick select decision, chase nudge ping remind, investigate research explore, send submit,
    create build, prepare prep, start begin, update refresh, remove delete, publish post, document doc,
    meeting mtg, configure config setup, repository repo, information info, message msg, application app`),
};

/** The words by which an item that returns is known to be a new one. */
export const RECURRENCE = {
  everyDay:
    list(`every day, each day, every morning, each morning, every evening, every night, every weekday, daily habit,
    cada dia, todos los dias, todos os dias, chaque jour, tous les jours, jeden tag, 毎日, 毎朝, 每天, 每日, 매일`),
  /** In a heading. */
  habits:
    list(`habit(s), routine(s), ritual(s), dailies, daily checks, habito(s), rutina(s), rotina(s), habitude(s),
    gewohnheiten, routinen, 習慣, 日課, ルーティン, 习惯, 습관, 루틴`),
  /** A question with one of these is about the day of its plan. */
  today:
    list(`today, todays, tonight, tomorrow, this morning, this afternoon, this evening, hoy, manana, hoje, amanha,
    aujourdhui, demain, ce soir, heute, morgen, 今日, 本日, 明日, 今天, 明天, 오늘, 내일`),
};
