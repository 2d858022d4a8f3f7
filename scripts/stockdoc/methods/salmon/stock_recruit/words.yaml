quantity:
  residual: {en: Productivity residual, fr: Résidu de productivité}
  contrast: {en: Contrast, fr: Contraste}
  alpha_corrected: α′
  ln_alpha_corrected: ln α′
  phi: φ
  s_eq: "%{term.s_eq}"
  s_max: "%{term.s_max}"
  u_msy: "%{term.u_msy}"
  msy: "%{term.msy}"
  p_yield_above_N:
    en: Chance of a yield above %{n}% of %{term.msy}
    fr: Probabilité d’un rendement supérieur à %{n} % du %{term.msy}
  p_overfishing_N:
    en: Chance of overfishing to below %{n}% of %{term.msy}
    fr: Probabilité de surpêche sous %{n} % du %{term.msy}
  p_recruitment_above_N:
    en: Chance of recruitment above %{n}% of its maximum
    fr: Probabilité d’un recrutement supérieur à %{n} % du maximum
  p_check_trend: {en: Trend in residuals, fr: Tendance des résidus}
  p_check_worst_brood: {en: Lowest residual, fr: Résidu le plus bas}
  p_check_autocorrelation: {en: Autocorrelation, fr: Autocorrélation}

profile:
  "yield": {en: Optimal yield, fr: Rendement optimal}
  overfishing: {en: Overfishing, fr: Surpêche}
  recruitment: {en: Maximum recruitment, fr: Recrutement maximal}

criterion:
  above: {en: "%{quantity}: more than %{limit}", fr: "%{quantity} : plus de %{limit}"}
  below: {en: "%{quantity}: less than %{limit}", fr: "%{quantity} : moins de %{limit}"}

option:
  s_gen:
    en: Median %{term.s_gen}, aimed at another formula’s %{term.s_msy}
    fr: Médiane de %{term.s_gen}, visant le %{term.s_msy} d’une autre formule
  p_recruitment_peak:
    en: Best chance of %{share} of maximum recruitment, with no bias correction in the maximum
    fr: Meilleure probabilité d’atteindre %{share} du recrutement maximal, sans correction du biais dans le maximum

status:
  red:
    en: In %{year} the generational mean of %{spawners} spawners was below the lower benchmark of %{lower}, in the red zone.
    fr: En %{year}, la moyenne générationnelle de %{spawners} géniteurs était sous le point de référence inférieur de %{lower}, dans la zone rouge.
  amber:
    en: In %{year} the generational mean of %{spawners} spawners was between the benchmarks of %{lower} and %{upper}, in the amber zone.
    fr: En %{year}, la moyenne générationnelle de %{spawners} géniteurs se situait entre les points de référence de %{lower} et %{upper}, dans la zone ambre.
  green:
    en: In %{year} the generational mean of %{spawners} spawners was above the upper benchmark of %{upper}, in the green zone.
    fr: En %{year}, la moyenne générationnelle de %{spawners} géniteurs dépassait le point de référence supérieur de %{upper}, dans la zone verte.
  undefined:
    en: No status zone can be given for %{year}, because %{probability} of the draws have no benchmarks.
    fr: Aucune zone ne peut être attribuée pour %{year}, car %{probability} des tirages n’ont pas de points de référence.
  some_undefined:
    en: The other draws (%{probability}) have no benchmarks.
    fr: Les autres tirages (%{probability}) n’ont pas de points de référence.
  one_year:
    en: A generation is taken as a single year, so this status rests on one year’s spawners.
    fr: La génération étant prise égale à un an, cet état repose sur les géniteurs d’une seule année.
  unknown:
    en: No status zone can be given, because no generation has spawners in every year.
    fr: Aucune zone ne peut être attribuée, car aucune génération n’a de géniteurs pour chaque année.

header:
  p_yield: {en: "Yield above this share of %{term.msy}", fr: "Rendement supérieur à cette part du %{term.msy}"}
  p_overfishing: {en: "Overfishing to below this share of %{term.msy}", fr: "Surpêche sous cette part du %{term.msy}"}
  criterion: {en: Criterion, fr: Critère}
  met_by: {en: Spawners that meet it, fr: Géniteurs qui y satisfont}
  met_from: {en: From, fr: De}
  met_to: {en: To, fr: À}
  lower_bound: {en: Goal’s lower bound, fr: Borne inférieure}
  upper_bound: {en: Goal’s upper bound, fr: Borne supérieure}
  met: {en: Met, fr: Atteint}
  option: Option
  as_set: {en: With the option, fr: Avec l’option}
  by_default: {en: Corrected, fr: Corrigé}

axis:
  productivity: {en: ln(recruits per spawner), fr: ln(recrues par géniteur)}
  "yield": {en: Sustained yield (fish), fr: Rendement soutenu (poissons)}
  observed: {en: Statistic of the data, fr: Statistique des données}
  replicated: {en: Statistic of simulated data, fr: Statistique des données simulées}

legend:
  broods: {en: Broods, fr: Cohortes}
  replacement: {en: Replacement, fr: Remplacement}
  spline: {en: Smoothed trend, fr: Tendance lissée}
  goal: {en: Escapement goal, fr: Objectif d’échappée}
  rescaled: {en: "%{goal}, rescaled", fr: "%{goal}, converti"}
  fraction: {en: "%{share} of the maximum", fr: "%{share} du maximum"}

panel:
  recruits: {en: Recruits by brood year, fr: Recrues par année d’éclosion}
  prior_predictive: {en: From the priors alone, fr: D’après les lois a priori seules}
  posterior_predictive: {en: From the posterior, fr: D’après la loi a posteriori}
  check: {en: "%{name}, p\u00a0=\u00a0%{p}", fr: "%{name}, p\u00a0=\u00a0%{p}"}

caption:
  zones:
    en: Status under each scenario, in its last year. Spawners are the generational mean. Draws that have no benchmarks are in no zone.
    fr: État selon chaque scénario, à sa dernière année. Les géniteurs sont la moyenne générationnelle. Les tirages sans points de référence ne sont dans aucune zone.
  recruitment:
    en: Recruits by brood year (a), and each brood’s deviation from the Ricker curve (b). A positive residual is a brood that did better than its number of parents predicts.
    fr: Recrues par année d’éclosion (a) et écart de chaque cohorte à la courbe de Ricker (b). Un résidu positif indique une cohorte plus productive que ne le prévoit son nombre de parents.
  curve:
    en: Recruits against spawners, with the pointwise median and intervals of the Ricker curve. Points are labelled by brood year where there is room; grey bars, if any, are 95% intervals.
    fr: Recrues en fonction des géniteurs, avec la médiane et les intervalles point par point de la courbe de Ricker. Les points portent l’année d’éclosion lorsque la place le permet; les barres grises, s’il y en a, sont des intervalles à 95 %.
  productivity:
    en: Log recruits per spawner by brood year, with a least-squares spline and its confidence band.
    fr: Logarithme des recrues par géniteur selon l’année d’éclosion, avec une spline des moindres carrés et sa bande de confiance.
  spawners:
    en: Spawners by year and their generational geometric mean, against the median benchmarks. Bars, if any, are 95% intervals.
    fr: Géniteurs par année et leur moyenne géométrique générationnelle, comparés aux points de référence médians. Les barres, s’il y en a, sont des intervalles à 95 %.
  profiles:
    en: Probability that a number of spawners leads to overfishing (a), to nearly the greatest recruitment (b) and to nearly the greatest yield (c).
    fr: Probabilité qu’un nombre de géniteurs entraîne une surpêche (a), un recrutement proche du maximum (b) et un rendement proche du maximum (c).
  goal:
    en: The probability profiles with the escapement goal shaded, and the probabilities at its bounds.
    fr: Profils de probabilité avec l’objectif d’échappée (zone colorée) et les probabilités à ses bornes.
  "yield":
    en: Expected sustained yield against spawners, with its pointwise median and intervals.
    fr: Rendement soutenu attendu en fonction des géniteurs, avec sa médiane et ses intervalles point par point.
  profile_values:
    en: Probabilities of a yield near %{term.msy} and of overfishing, by number of spawners.%{notes}
    fr: Probabilités d’un rendement proche du %{term.msy} et de surpêche, selon le nombre de géniteurs.%{notes}
  goal_rows: {en: The goal’s bounds are in bold., fr: Les bornes de l’objectif sont en gras.}
  criteria_rows:
    en: Shaded rows meet every criterion for a lower bound.
    fr: Les lignes colorées satisfont à tous les critères d’une borne inférieure.
  criteria:
    en: The criteria for an escapement goal, and the lowest and highest numbers of spawners on the grid that meet each.
    fr: Critères d’un objectif d’échappée, avec le plus petit et le plus grand nombre de géniteurs de la grille qui satisfont à chacun.
  options:
    en: Results under the reproduction options, beside the corrected results from the same draws.
    fr: Résultats obtenus avec les options de reproduction, et résultats corrigés tirés du même ajustement.
  predictive:
    en: Productivity of a new brood, simulated from the priors (a) and from the posterior (b), with that of the past broods.%{cut}
    fr: Productivité d’une nouvelle cohorte, simulée d’après les lois a priori (a) et la loi a posteriori (b), avec celle des cohortes passées.%{cut}
  prior_cut:
    en: The prior intervals run far beyond the axis.
    fr: Les intervalles a priori débordent largement de l’axe.
  checks:
    en: Posterior predictive checks. Each point is a draw, and p is the share of all draws above the line. A value near 0 or 1 means that the data are unlike the model’s simulations.
    fr: Vérifications prédictives a posteriori. Chaque point est un tirage, et p est la part des tirages situés au-dessus de la droite. Une valeur proche de 0 ou de 1 signale des données différentes des simulations du modèle.

alt:
  recruitment:
    en: From %{first} to %{last}, recruits range from %{low} in %{low_year} to %{high} in %{high_year}. Residuals vary about zero.
    fr: De %{first} à %{last}, les recrues vont de %{low} en %{low_year} à %{high} en %{high_year}. Les résidus varient autour de zéro.
  curve:
    en: "%{above} of %{count} broods lie above the replacement line. The curve peaks near %{s_max} spawners."
    fr: "%{above} cohortes sur %{count} sont au-dessus de la droite de remplacement. La courbe culmine vers %{s_max} géniteurs."
  productivity:
    en: Log productivity is lowest in %{low_year}, at %{low}, and highest in %{high_year}, at %{high}.
    fr: Le logarithme de la productivité est au plus bas en %{low_year} (%{low}) et au plus haut en %{high_year} (%{high}).
  spawners:
    en: Spawners range from %{low} in %{low_year} to %{high} in %{high_year}, and are below %{term.s_msy} in %{below} of %{count} years.
    fr: Les géniteurs vont de %{low} en %{low_year} à %{high} en %{high_year} et sont sous %{term.s_msy} %{below} années sur %{count}.
  profiles:
    en: Overfishing grows less likely with more spawners. The chance of %{share} of %{term.msy} peaks at %{peak}, near %{at} spawners.
    fr: La surpêche devient moins probable quand les géniteurs augmentent. La probabilité d’atteindre %{share} du %{term.msy} culmine à %{peak}, vers %{at} géniteurs.
  goal:
    en: The chance of %{share} of %{term.msy} is %{at_lower} at the goal’s lower bound and %{at_upper} at its upper bound.
    fr: La probabilité d’atteindre %{share} du %{term.msy} est de %{at_lower} à la borne inférieure de l’objectif et de %{at_upper} à sa borne supérieure.
  "yield":
    en: Median yield peaks at %{peak} fish, near %{at} spawners.
    fr: Le rendement médian culmine à %{peak} poissons, vers %{at} géniteurs.
  predictive:
    en: The 90% band holds %{prior_predictive} of the broods under the priors and %{posterior_predictive} under the posterior.
    fr: La bande à 90 % contient %{prior_predictive} des cohortes a priori et %{posterior_predictive} a posteriori.
  checks:
    en: Clouds of points about a diagonal. The p-values run from %{min} to %{max}.
    fr: Nuages de points autour d’une diagonale. Les valeurs de p vont de %{min} à %{max}.
