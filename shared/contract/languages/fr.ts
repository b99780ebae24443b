import { list, names, synonyms, type Language } from '../language';

export const fr: Language = {
  headings: {
    decisions:
      synonyms(`décision(s) à prendre, décision(s) en attente, décision(s) requise(s), à décider, à trancher,
      à valider, questions ouvertes, questions en suspens, questions pour, arbitrages, votre attention,
      votre décision`),
    tasks: synonyms(
      `tâche(s), à faire, priorités, prochaine(s) étape(s), en cours, en retard, rappels, à traiter, relances,
      objectifs du jour, plan du jour, reporté(es), non terminé(es), qu'il reste, reste à, plan d'action,
      à venir, à vérifier, à préparer`,
      `aujourd'hui, demain, cette semaine, maintenant, plus tard, objectifs, priorité`,
    ),
    drafts: synonyms(
      `brouillon(s), à envoyer, non envoyés, projet de réponse, réponse(s) proposée(s),
      réponse(s) suggérée(s), e-mails en attente`,
      ``,
      `réponse(s), message à, message pour`,
    ),
    waiting: synonyms(
      `en attente, bloqué(s), bloquée(s), blocages, bloquants, délégué(s), déléguée(s), dépendances`,
    ),
    calendar: synonyms(
      `calendrier, emploi du temps, rendez-vous, réunions, ordre du jour, horaire(s), programme du jour,
      planning du jour`,
      `planning, programme, événements`,
    ),
    completed: synonyms(
      `terminé(s), terminée(s), réalisé(s), réalisée(s), réalisations, accompli(es), été fait, victoires,
      livré(s)`,
      `fait, faits, hier, envoyés`,
    ),
    briefing: synonyms(
      `résumé, contexte, synthèse, état, à savoir, décisions prises, actualités, bilan, aperçu,
      vue d'ensemble, risques, alertes, problèmes, remarques, indicateurs, météo, avancement, analyse,
      rapport, points clés, faits marquants, projets, résultats, recommandations, point de situation,
      informations, statistiques, chiffres, données, détails, enseignements, apprentissages, constats,
      réflexion(s), récapitulatif, récap, suivi, conseils, santé, ventes, veille, boîte de réception`,
      `idées`,
    ),
    other: synonyms(`liens, ressources, annexe(s), fichiers, règles, commandes`, `divers, autres`),
  },
  terms: {
    sendTo: list(`envoyer à`),
    to: list(`à, destinataire(s)`),
    subject: list(`objet, sujet`),
    thread: list(`fil`),
    from: list(`expéditeur`),
    received: list(`reçu, résumé`),
    body: list(`corps, texte`),
    reply: list(`brouillon, réponse proposée`),
    sent: list(`envoyé`),
    skipped: list(`ignoré`),
    option: list(`choix`),
    recommendation: list(`recommandation, recommandé, recommandée`),
    decided: list(`décidé, réponse`),
    status: list(`statut, état`),
    aside: list(`pourquoi, contexte, remarque, échéance, priorité`),
    task: list(`tâche(s)`),
    done: list(`fait, faite, terminé, terminée`),
    open: list(`à faire, en cours, en attente`),
    none: list(`aucun, aucune, rien, néant, ras, pas de`),
    greeting: list(`bonjour, salut, bonsoir, cher, chère, madame, monsieur`),
    asking: list(`décider, choisir, valider, faut-il`),
    recommends: list(`recommande, recommandation, recommandé, recommandée, suggère, conseille`),
    filler: list(`aujourd'hui, du, jour, le, les, mes, vos, pour`),
    documentTitle: list(`aujourd'hui, demain`),
  },
  months:
    names(`janvier janv, février févr, mars, avril avr, mai, juin, juillet juil, août, septembre, octobre,
      novembre, décembre`),
  weekdays: names(`dimanche, lundi, mardi, mercredi, jeudi, vendredi, samedi`),
};
