/** What the words of a file's name, folders and headings say about it. */
export type NameHint =
  /** A day's plan. */
  | 'day'
  /** Something else to act on: a queue, a handoff, a list of questions. */
  | 'action'
  /** A message to send. */
  | 'message'
  /** Says "plan", which a project's design says too. */
  | 'plan'
  /** Something to look up. */
  | 'reference'
  /** A record of what was. */
  | 'record'
  /** A part of a document that explains or argues. */
  | 'exposition'
  /** What a program runs by, or a form to fill in. */
  | 'tooling'
  /** Put away. */
  | 'shelved';

/** Each list is split at its commas. A final "s" need not be listed, nor case, accents or punctuation. */
export const WORDS: Record<string, Record<NameHint, string>> = {
  en: {
    day: `today, tomorrow, daily, dailies, daily note, day plan, standup, stand up, morning, briefing, brief, todo, to do,
      schedule, agenda, planner, eod, end of day, top 3, tonight, evening, check in, checkin`,
    action: `handoff, hand off, handover, queue, follow up, followup, action, task, priority, priorities, focus,
      this week, next week, weekly plan, week plan, week of, week ahead, next step, next session, decision needed,
      decisions needed, open decision, decision pack, question, pending, approval, waiting, blocker, blocked, urgent,
      triage, outbox, prep, needs you, need you, needs review, needs attention, overnight, night shift, wake up,
      reminder, backlog, open item, open loop, next up, up next, do this, do now, punch list, to review, for review,
      to decide, your turn, your call, carry over, carryover, dispatch, action item, action plan, action list,
      action required, task list, todo list, to do list, shopping list, grocery list, groceries, errand, chore, next action,
      open question, open thread, needs action, immediate`,
    message: `draft, email, e mail, message, reply, replies, outreach, send, dm, letter, tweet, ready to post,
      ready to publish, ready to paste, nudge, announcement, response, thread, reddit, twitter, launch post, social post, linkedin post`,
    plan: `plan, planning, week, weekly, inbox, status, post, sprint, now, next, start here, current, active, ready,
      checklist, launch, decision, deadline, commitment, pitch, calendar, linkedin`,
    reference: `guide, spec, specification, prd, rfc, adr, requirement, design, architecture, research, analysis,
      setup, install, installation, deploy, deployment, faq, manual, tutorial, how to, howto, cheatsheet, cheat sheet,
      reference, doc, documentation, knowledge, wiki, resource, glossary, framework, strategy, process, policy,
      protocol, runbook, overview, profile, context, article, chapter, paper, essay, recipe, idea, insight, comparison,
      survey, benchmark, people, index, implementation, ebook, manuscript, schema, roadmap, vision, quickstart,
      quick start, getting started, workflow, sop, system, integration, configuration, config, api, troubleshooting,
      preference, pattern, convention, guideline, principle, standard, about, handbook, inventory, catalog, blog, brand,
      proposal, feature, test, testing, pricing, terms, script, method, methodology, style`,
    record: `log, changelog, history, transcript, report, audit, lesson, learning, news, metric, alert, backup, retro,
      retrospective, postmortem, minutes, meeting note, digest, journal, diary, diaries, memory, summary, session,
      complete, completed, completion, progress, result, finding, verification, diagnostic, investigation, fix, fixes`,
    exposition: `overview, introduction, purpose, usage, prerequisite, installation, setup, configuration, architecture,
      troubleshooting, conclusion, executive summary, table of contents, appendix, reference, example, feature,
      problem, solution, scope, methodology, finding, how it works, how to, quick start, testing, best practice, rule,
      principle, role, mission, consequence, motivation, requirement, success criteria, success metric, workflow, phase,
      step 1, step 2, implementation, structure, tech stack, format, output, changes made, files modified,
      files changed, files created, source`,
    tooling: `skill, prompt, template, playbook, instruction, rule, directive, persona, command, slash command,
      output style, snippet, boilerplate, steering, issue template, example, sample, fixture`,
    shelved: `archive, archived, old, backup, bak, deprecated, legacy, trash, export`,
  },
  es: {
    day: 'hoy, diario, diaria, plan del dia, matutino, matinal, buenos dias, manana',
    action: `pendiente, tarea, prioridad, prioridades, seguimiento, traspaso, proximos pasos, esta semana, acciones,
      pregunta, urgente`,
    message: 'borrador, borradores, mensaje, correo, respuesta, enviar',
    plan: 'semana, semanal, decisiones, estado',
    reference: `guia, especificacion, investigacion, analisis, arquitectura, documentacion, estrategia, referencia,
      recurso, requisito, configuracion, glosario`,
    record: 'informe, registro, acta, resumen, sesion, historial, bitacora',
    exposition:
      'introduccion, proposito, instalacion, configuracion, arquitectura, requisito, ejemplo, indice',
    tooling: 'plantilla, instrucciones, regla, ejemplo',
    shelved: 'archivo, archivado',
  },
  pt: {
    day: 'hoje, plano do dia, bom dia, amanha',
    action: 'pendente, pendencia, tarefa, prioridade, passagem, proximos passos, acoes, pergunta',
    message: 'rascunho, mensagem, mensagens, resposta',
    plan: 'plano, decisoes',
    reference: 'especificacao, pesquisa, analise, arquitetura, documentacao, artigo, configuracao',
    record: 'relatorio, resumo, sessao, historico',
    exposition:
      'visao geral, introducao, instalacao, configuracao, arquitetura, estrutura, conclusao, exemplo',
    tooling: 'modelo, instrucoes, regra, exemplo',
    shelved: 'arquivo, arquivado',
  },
  fr: {
    day: 'aujourdhui, quotidien, quotidienne, du jour, matin, nuit, a faire, demain',
    action:
      'tache, priorite, relance, passation, en attente, cette semaine, prochaines etapes, plan hebdo, a valider',
    message: 'brouillon, courriel, reponse, envoyer',
    plan: 'semaine, hebdo',
    reference: 'recherche, analyse, strategie, ressource, contexte',
    record: 'rapport, compte rendu, historique, bilan',
    exposition: 'vue densemble, definition, prerequis, utilisation, exemple, sommaire',
    tooling: 'modele, gabarit, consigne, regle, exemple',
    shelved: 'ancien',
  },
  de: {
    day: 'heute, tagesplan, tagesplane, taglich, tagesnotizen, morgenbriefing',
    action: `aufgabe, aufgaben, prioritaten, ubergabe, uebergabe, offene fragen, offene punkte, offene entscheidungen,
      wochenplan, nachste schritte, freigabe, freigaben`,
    message: 'entwurf, entwurfe, entwuerfe, nachricht, nachrichten, antwort, anschreiben',
    plan: 'woche, planung, entscheidungen',
    reference: 'anleitung, spezifikation, architektur, dokumentation, wissen, konzept, kapitel',
    record: 'bericht, berichte, protokoll, zusammenfassung, tagebuch',
    exposition: 'uberblick, ubersicht, einleitung, zweck, voraussetzungen, fazit, anhang, inhaltsverzeichnis',
    tooling: 'vorlage, vorlagen, anweisungen, regeln, beispiel, beispiele',
    shelved: 'archiv',
  },
  ja: {
    day: '今日, 本日, 明日, 日報, 日次, デイリー, 朝会, 朝の, 朝レポ, ブリーフィング, 予定',
    action:
      'タスク, やること, 引き継ぎ, 引継, 申し送り, 要対応, 確認事項, 判断待ち, 承認待ち, 優先, 今週, バックログ',
    message: '下書き, 返信, メール, 文案, 文面, 送信, ドラフト, 投稿案',
    plan: '計画, 週次',
    reference:
      '手順, 仕様, 要件, 設計, 調査, リサーチ, 分析, ガイド, マニュアル, 資料, 戦略, 記事, ナレッジ, フロー',
    record: 'ログ, 履歴, 議事録, 学び, 記録, 日記, レポート, 会議',
    exposition: '概要, 目的, 目次, 役割, 使い方, 構成, 背景, ルール, 参考, 方針',
    tooling: 'テンプレ, テンプレート, 雛形, プロンプト, スキル, 指示書, ルール',
    shelved: 'アーカイブ, バックアップ',
  },
  zh: {
    day: '今天, 明天, 每日, 日报, 日程, 早报, 晨报, 简报, 簡報, 待办, 待辦',
    action: '任务, 任務, 交接, 待确认, 待確認, 待决, 跟进, 优先, 本周, 本週',
    message: '草稿, 邮件, 郵件, 回复, 回覆',
    plan: '计划, 計劃, 周报',
    reference: '指南, 规范, 規範, 需求, 设计, 研究, 调研, 教程, 文档, 手册, 架构, 方案',
    record: '日志, 日誌, 纪要, 记录, 报告, 总结, 笔记',
    exposition: '概述, 简介, 功能, 使用方法, 目录, 结论, 配置, 示例',
    tooling: '模板, 範本, 提示词, 技能, 规则, 示例',
    shelved: '归档, 歸檔, 备份',
  },
  ko: {
    day: '오늘, 내일, 일일, 데일리, 브리핑, 스탠드업, 할일, 일정',
    action: '인수인계, 우선순위, 결정필요, 승인대기, 이번주, 후속',
    message: '초안, 메일, 답장',
    plan: '계획, 주간',
    reference: '가이드, 명세, 설계, 조사, 분석, 매뉴얼, 문서',
    record: '로그, 회의록, 기록, 보고서, 일기',
    exposition: '개요, 목적, 목차, 사용방법, 구조, 결론, 예시',
    tooling: '템플릿, 프롬프트, 스킬, 규칙, 예시',
    shelved: '보관, 백업',
  },
};

/** How a text speaks to the person who is to act on it. */
export const APPEAL_WORDS = `needs you, need you, need your, needs your, your call, you decide, your decision, your approval,
  your review, your input, for you to, waiting on you, waiting for you, let me know, want me to, should i, i recommend,
  my recommendation, action required, action needed, decision needed, ready to send, ready to paste, copy and paste, do not send, not sent,
  please confirm, please review, while you, tu decision, necesito que, sua decisao, preciso que, ta decision,
  votre decision, deine entscheidung, ご確認, ご判断, 要確認, 要判断, 承認待ち, 判断待ち, 请确认, 需要你, 확인 필요, 결정 필요`;

/** The whole name of a file that is rewritten each day. */
export const TODAY_NAMES = 'today, hoy, hoje, aujourdhui, heute, 今日, 今天, 오늘';

/** How a text that gives an agent its role begins. */
export const ROLE_OPENINGS = `you are, youre a, youre the, act as, your job is, your role, help me, use this when,
  use when, eres un, eres una, eres el, voce e um, voce e uma, voce e o, tu es un, tu es une, du bist, あなたは, 你是, 당신은`;

/** What joins a date to a title, or its parts to each other. */
export const DATE_LINKS = 'for, of, on, de, del, do, du, le, para, pour, fur, vom, am, feira';

/** The labels of a message's routing. */
export const ROUTING_LABELS = `to, send to, subject, para, asunto, assunto, objet, an, betreff, 宛先, 件名, 收件人, 主题,
  받는사람, 제목`;

/** Whole names of the files that instruct an agent, in any language. */
export const INSTRUCTION_NAMES = `agent, agents, boot, bootstrap, claude, copilot instructions, gemini, heartbeat, identity,
  qwen, skill, skills, soul, tools, user`;

/** Whole names that repositories and agents give another fixed purpose. */
export const FIXED_NAMES =
  'changelog, code of conduct, contributing, licence, license, memory, readme, security';

/** The words of a mail's header and of its folders. Each is matched whole. */
export const MAIL_WORDS = {
  from: 'from, sender, de, von, remitente, remetente, expediteur, 差出人, 送信者, 发件人, 보낸사람',
  /** Labels that only a mail that has arrived has. */
  arrival: `received, received at, received on, received date, date received, delivered to, return path, recibido,
    recebido, recu, empfangen, 受信日時, 接收时间, 받은날짜`,
  /** As a folder, or as what front matter says of the mail. */
  received: `inbox, received, incoming, inbound, bandeja de entrada, recibido, recibidos, caixa de entrada, recebido,
    recebidos, boite de reception, recu, recus, posteingang, eingang, 受信, 受信箱, 受信トレイ, 收件箱, 받은편지함`,
  /** The same for sent mail. These may also be a key of front matter. */
  sent: `sent, sent at, sent on, sent date, date sent, sent items, sent mail, sent emails, sent messages, already sent,
    enviado, enviados, enviadas, envoye, envoyes, gesendet, versendet, 送信済, 送信済み, 已发送, 보낸편지함, 발송완료`,
  /** Keys of front matter whose value says where a mail stands. */
  state: 'status, state, direction, folder, mailbox, estado, statut, 状態, 状态, 상태',
};
