- abbreviations: [NC]
  name: {en: confidence level, fr: niveau de confiance}
  meaning:
    en: A barrier of level n divides a frequency by 10 to the power n.
    fr: Une barrière de niveau n divise une fréquence par 10 puissance n.

- abbreviations: [PFD]
  name: {en: probability of failure on demand, fr: probabilité de défaillance à la sollicitation}
  meaning:
    en: The chance that a barrier fails when it is called on.
    fr: La probabilité qu'une barrière échoue quand on a besoin d'elle.

- abbreviations: [PFH]
  name: {en: frequency of dangerous failure per hour, fr: fréquence de défaillance dangereuse par heure}
  meaning:
    en: How often a barrier fails dangerously. At high demand, it limits the level.
    fr: La fréquence des défaillances dangereuses d'une barrière. En forte sollicitation, elle limite le niveau.

- abbreviations: [SIL]
  name: {en: safety integrity level, fr: niveau d'intégrité de sécurité}
  meaning:
    en: A level under IEC 61508 or IEC 61511. A SIL gives a confidence level, never the reverse.
    fr: Un niveau selon l'IEC 61508 ou l'IEC 61511. Un SIL donne un niveau de confiance, jamais l'inverse.

- abbreviations: [MMR]
  name: {en: risk control measure, fr: mesure de maîtrise des risques}
  meaning:
    en: The regulatory term for the barriers that make an accident rarer or less severe. It also names two ranks of the grid.
    fr: Le terme réglementaire pour les barrières qui rendent un accident plus rare ou moins grave. Il nomme aussi deux rangs de la grille.

- abbreviations: [ERC]
  name: {en: central event, fr: événement redouté central}
  meaning:
    en: The middle of a bow-tie, often a loss of containment.
    fr: Le centre du nœud papillon, souvent une perte de confinement.

- abbreviations: [EI]
  name: {en: initiating event, fr: événement initiateur}
  meaning:
    en: A cause at which a path starts. Its frequency is given.
    fr: Une cause d'où part un chemin. Sa fréquence est une donnée.

- abbreviations: [PhD]
  name: {en: dangerous phenomenon, fr: phénomène dangereux}
  meaning:
    en: A release of energy or matter that can do harm, such as a fire, an explosion or a toxic cloud.
    fr: "Une libération d'énergie ou de matière qui peut nuire : incendie, explosion, nuage toxique."

- abbreviations: [SELS]
  name: {en: significant lethal effects threshold, fr: seuil des effets létaux significatifs}
  meaning:
    en: It bounds the most severe of the three zones in which people are counted.
    fr: Il borne la plus sévère des trois zones où l'on compte les personnes.

- abbreviations: [SEL]
  name: {en: lethal effects threshold, fr: seuil des effets létaux}
  meaning:
    en: It bounds the zone in which deaths can occur.
    fr: Il borne la zone où des décès sont possibles.

- abbreviations: [SEI]
  name: {en: irreversible effects threshold, fr: seuil des effets irréversibles}
  meaning:
    en: It bounds the zone in which lasting injury can occur.
    fr: Il borne la zone où des séquelles sont possibles.

- abbreviations: [BIS]
  name: {en: instrumented safety barrier, fr: barrière instrumentée de sécurité}
  meaning:
    en: Sensors, logic and actuators that act without a person.
    fr: Des capteurs, un traitement et des actionneurs qui agissent sans intervention humaine.

- abbreviations: [BAMS, SAMS]
  name: {en: manual-action barrier, fr: barrière à action manuelle de sécurité}
  meaning:
    en: A barrier that needs both safety equipment and a person's action.
    fr: Une barrière qui demande à la fois un équipement de sécurité et l'action d'une personne.

- abbreviations: [BHS]
  name: {en: human safety barrier, fr: barrière humaine de sécurité}
  meaning:
    en: A task by which a person prevents or stops an accident.
    fr: Une tâche par laquelle une personne prévient ou arrête un accident.

- abbreviations: [BTS]
  name: {en: technical safety barrier, fr: barrière technique de sécurité}
  meaning:
    en: A passive device, an active device or an instrumented barrier.
    fr: Un dispositif passif, un dispositif actif ou une barrière instrumentée.

- abbreviations: [APS]
  name: {en: safety PLC, fr: automate programmable de sécurité}
  meaning:
    en: A programmable controller built for safety functions. Its SIL gives its level.
    fr: Un automate conçu pour des fonctions de sécurité. Son SIL donne son niveau.

- abbreviations: [API, PLC]
  name: {en: programmable logic controller, fr: automate programmable industriel}
  meaning:
    en: A computer that runs a plant's logic. A standard one is NC 1 at most.
    fr: Un calculateur qui exécute les automatismes. Un automate standard vaut au plus NC 1.

- abbreviations: [SNCC, BPCS]
  name: {en: process control system, fr: système numérique de contrôle-commande}
  meaning:
    en: The system that runs the process day to day. It earns one level on a path, at most.
    fr: Le système de conduite du procédé. Il apporte au plus un niveau par chemin.

- abbreviations: [FIS, SIF]
  name: {en: safety instrumented function, fr: fonction instrumentée de sécurité}
  meaning:
    en: A safety function carried out by one or more instrumented barriers.
    fr: Une fonction de sécurité remplie par une ou plusieurs barrières instrumentées.

- abbreviations: [POA]
  name: {en: annual probability of occurrence, fr: probabilité d'occurrence annuelle}
  meaning:
    en: The chance of at least one event in a year. For a rare event, it is close to the frequency.
    fr: La probabilité d'au moins un événement dans l'année. Pour un événement rare, elle est proche de la fréquence.

- abbreviations: [EDD]
  name: {en: hazard study, fr: étude de dangers}
  meaning:
    en: The study in which a site sets out its possible accidents and how it controls them.
    fr: L'étude où un exploitant expose les accidents possibles et la façon dont il les maîtrise.

- abbreviations: [Ω10]
  name: {en: INERIS report on technical barriers, fr: rapport de l'INERIS sur les barrières techniques}
  meaning:
    en: Omega 10, 2018. It gives the criteria and the tables of levels.
    fr: Oméga 10, 2018. Il donne les critères et les tableaux de niveaux.

- abbreviations: [Ω20]
  name: {en: INERIS report on human barriers, fr: rapport de l'INERIS sur les barrières humaines}
  meaning:
    en: Omega 20, 2009. It gives the ratings and their penalties.
    fr: Oméga 20, 2009. Il donne les cotations et leurs décotes.

- abbreviations: [ΩP]
  name: {en: INERIS report on aggregating probabilities, fr: rapport de l'INERIS sur l'agrégation des probabilités}
  meaning:
    en: Ω Probabilités. It combines barriers and frequencies along a bow-tie.
    fr: Ω Probabilités. Il combine les barrières et les fréquences dans un nœud papillon.

- name: {en: bow-tie, fr: nœud papillon}
  meaning:
    en: A diagram of one central event, with its causes, its outcomes and the barriers between them.
    fr: Le schéma d'un événement redouté central, avec ses causes, ses suites et les barrières qui les séparent.

- name: {en: barrier, fr: barrière}
  meaning:
    en: Equipment or a task that carries out a safety function.
    fr: Un équipement ou une tâche qui remplit une fonction de sécurité.

- name: {en: safety function, fr: fonction de sécurité}
  meaning:
    en: What a barrier is there to achieve, such as preventing an overfill.
    fr: Ce qu'une barrière doit obtenir, par exemple éviter un débordement.

- name: {en: passive device, fr: dispositif passif}
  meaning:
    en: It works with no moving part, energy or human action, like a bund.
    fr: Il agit sans pièce mobile, ni énergie, ni action humaine, telle une cuvette de rétention.

- name: {en: active device, fr: dispositif actif}
  meaning:
    en: A mechanism that acts by itself, like a relief valve.
    fr: Un mécanisme qui agit de lui-même, telle une soupape.

- name: {en: penalty, fr: décote}
  meaning:
    en: The 0, 1 or 2 levels that a human barrier loses for detection, diagnosis or action.
    fr: Les 0, 1 ou 2 niveaux qu'une barrière humaine perd pour la détection, le diagnostic ou l'action.

- name: {en: verification, fr: vérification}
  meaning:
    en: A human barrier that comes before the hazardous operation.
    fr: Une barrière humaine qui précède l'opération dangereuse.

- name: {en: recovery, fr: rattrapage}
  meaning:
    en: A human barrier that stops a sequence already under way.
    fr: Une barrière humaine qui arrête une séquence déjà engagée.

- name: {en: demand, fr: sollicitation}
  meaning:
    en: A real call on a barrier. Up to one a year is low demand.
    fr: Un appel réel à la barrière. Jusqu'à un par an, la sollicitation est faible.

- name: {en: proven in use, fr: validé par l'usage}
  meaning:
    en: Said of a component whose level is supported by figures from service.
    fr: Se dit d'un composant dont le niveau est étayé par un retour d'expérience chiffré.

- name: {en: proven concept, fr: concept éprouvé}
  meaning:
    en: A technology with a good record in similar service. No figures are needed.
    fr: Une technologie qui a fait ses preuves dans un service semblable. Aucun chiffre n'est exigé.

- name: {en: fail-safe, fr: sécurité positive}
  meaning:
    en: On loss of its supply, the equipment goes to a safe state and stays there.
    fr: Privé d'alimentation, l'équipement se met en position sûre et y reste.

- name: {en: fault tolerance, fr: tolérance aux anomalies}
  meaning:
    en: How many channels can fail without losing the function.
    fr: Le nombre de voies qui peuvent défaillir sans perdre la fonction.

- name: {en: response time, fr: temps de réponse}
  meaning:
    en: The time from the demand until the function is fully achieved.
    fr: Le temps entre la sollicitation et la fonction entièrement remplie.

- name: {en: curve, fr: courbe}
  meaning:
    en: The levels of a component or a block at fault tolerances 0, 1 and 2.
    fr: Les niveaux d'un composant ou d'un bloc aux tolérances aux anomalies 0, 1 et 2.

- name: {en: path, fr: chemin}
  meaning:
    en: The route from one initiating event through the bow-tie.
    fr: Le parcours suivi dans le nœud papillon depuis un événement initiateur.

- name: {en: step, fr: groupe de barrières}
  meaning:
    en: The barriers listed at one place in a bow-tie.
    fr: Les barrières placées à un même endroit du nœud papillon.

- name: {en: credit, fr: crédit}
  meaning:
    en: The number of factors of ten that a step earns on a path.
    fr: Le nombre de facteurs dix qu'un groupe de barrières apporte sur un chemin.

- name: {en: weakest cut, fr: coupe la plus faible}
  meaning:
    en: The set of shared elements whose loss gives a path its lowest level.
    fr: L'ensemble d'éléments partagés dont la perte donne au chemin son plus bas niveau.

- name: {en: factor K, fr: facteur K}
  meaning:
    en: How well instrumented functions resist common causes of failure, from 0 to 3.
    fr: La résistance des fonctions instrumentées aux causes communes de défaillance, de 0 à 3.

- name: {en: frequency class, fr: classe de fréquence}
  meaning:
    en: A tenfold range of frequencies. F2 runs from 0.001 up to 0.01 a year.
    fr: Une plage de fréquences d'un facteur dix. F2 va de 0,001 à 0,01 par an.

- name: {en: treatment, fr: traitement}
  meaning:
    en: "One of three ways to carry frequencies: in classes, with history, or quantitative."
    fr: "L'une des trois façons de propager les fréquences : sans historique, avec historique ou quantitatif."

- name: {en: outcome, fr: suite}
  meaning:
    en: What follows the central event, or a barrier that works.
    fr: Ce qui suit l'événement redouté central, ou le fonctionnement d'une barrière.

- name: {en: gravity, fr: gravité}
  meaning:
    en: One of five grades, from moderate to disastrous, set by the number of people exposed.
    fr: L'un des cinq degrés, de modéré à désastreux, fixé par le nombre de personnes exposées.

- name: {en: record, fr: fiche}
  meaning:
    en: The file that describes a barrier, a scenario or another item. Its page is its sheet.
    fr: Le fichier qui décrit une barrière, un scénario ou un autre objet, et la page qui le présente.

- name: {en: finding, fr: constat}
  meaning:
    en: An error, a warning or a note on the records.
    fr: Une erreur, un avertissement ou une remarque sur les fiches.

- name: {en: justification trace, fr: trace de justification}
  meaning:
    en: The steps of a calculation, each with its rule and its inputs.
    fr: Les étapes d'un calcul, chacune avec sa règle et ses données.

- name: {en: ruling, fr: arbitrage}
  meaning:
    en: Omega Site's own decision where the reports are silent or disagree.
    fr: Une décision propre à Omega Site, là où les rapports se taisent ou se contredisent.

- name: {en: task, fr: tâche}
  meaning:
    en: A piece of human work, broken into steps and analysed by human reliability methods.
    fr: Un travail humain, décomposé en étapes et analysé par des méthodes de fiabilité humaine.

- name: {en: human error probability, fr: probabilité d'erreur humaine}
  meaning:
    en: The probability that a step or a task fails, each time it is done.
    fr: La probabilité qu'une étape ou une tâche échoue, à chaque exécution.
