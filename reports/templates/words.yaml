# Words that every document shares. A method's own are in its folder, and reports/NAME/words.yaml
# overrides any entry. %{name} is a value or another entry, S~x~ a subscript and x^2^ a superscript.

# The glossary.
term:
  msy: {en: MSY, fr: RMD}
  msy_long: {en: maximum sustainable yield, fr: rendement maximal durable}
  lrp: {en: LRP, fr: PRL}
  usr: {en: USR, fr: PRS}
  ssb: {en: SSB, fr: BSR}
  cu: {en: CU, fr: UC}
  smu: {en: SMU, fr: UGS}
  cv: CV

default_title: {en: "Stock assessment: %{stock}", fr: "Évaluation de stock : %{stock}"}
draft_banner: {en: "DRAFT: NOT FOR ADVICE", fr: "ÉBAUCHE : NE CONSTITUE PAS UN AVIS"}
summary_title: {en: "Science advisory summary: %{stock}", fr: "Sommaire de l’avis scientifique : %{stock}"}
simulated_banner: {en: "SIMULATED STOCK: NOT REAL DATA", fr: "STOCK SIMULÉ : DONNÉES FICTIVES"}
appendix: {en: "Appendix %{letter}.", fr: "Annexe %{letter}."}
other_exhibits: {en: Other tables and figures, fr: Autres tableaux et figures}
table:
  first: {en: Table, fr: Tableau}
  within: {en: Table, fr: tableau}
figure:
  first: Figure
  within: {en: Figure, fr: figure}
continued: {en: "%{table}, continued.", fr: "%{table} (suite)."}

base_case: {en: Base case, fr: Cas de base}
other_scenarios: {en: Sensitivity scenarios, fr: Scénarios de sensibilité}
"yes": {en: "yes", fr: oui}
"no": {en: "no", fr: non}
none: {en: none, fr: aucun}
passed: {en: passed, fr: réussi}
failed: {en: failed, fr: échec}
agrees: {en: agrees, fr: concorde}
differs: {en: differs, fr: diffère}
separator: ","
semicolon: ";"
age: {en: "Age %{age}", fr: "Âge %{age}"}
about: {en: "%{what}: %{text}", fr: "%{what} : %{text}"}
change: {en: "%{setting}: %{value}", fr: "%{setting} : %{value}"}
cv_of: {en: "%{term.cv} of %{quantity}", fr: "%{term.cv} de %{quantity}"}
with_interval:
  en: "%{estimate} (95% interval %{lower} to %{upper})"
  fr: "%{estimate} (intervalle à 95 % : de %{lower} à %{upper})"
not_built: {en: "%{name} was not built.", fr: "%{name} n’a pas été produit."}
reconstructed:
  base:
    en: "‡\u00a0Rests on reconstructed data, not observations."
    fr: "‡\u00a0Repose sur des données reconstituées, et non observées."
  others:
    en: "‡\u00a0Some of these results rest on reconstructed data."
    fr: "‡\u00a0Certains de ces résultats reposent sur des données reconstituées."
caveat: ""  # an analysis may have one, for each of its captions and figures
unconverged_caption:
  en: "† Warning: not converged (%{fits}). Do not rely on these estimates."
  fr: "† Attention : convergence non atteinte (%{fits}). Ces estimations ne sont pas fiables."
unconverged_sentence:
  en: "† The fit did not converge, so this is not reliable."
  fr: "† L’ajustement n’a pas convergé; ce résultat n’est donc pas fiable."
doubtful_data:
  base:
    en: "Warning: some data behind this may be wrong."
    fr: "Attention : certaines des données utilisées pourraient être erronées."
  others:
    en: "Warning: some data behind %{fits} may be wrong."
    fr: "Attention : certaines des données utilisées pourraient être erronées (%{fits})."
marks:
  unconverged:
    en: A dagger (†) follows any estimate from a fit that failed its convergence checks.
    fr: Une croix (†) suit toute estimation issue d’un ajustement qui a échoué aux vérifications de convergence.
  reconstructed:
    en: A double dagger (‡) marks a result that rests on reconstructed data, not observations.
    fr: Une double croix (‡) signale un résultat qui repose sur des données reconstituées, et non observées.
huge_cv:
  en: A %{term.cv} above %{limit}, or an SD above the mean, is a poor measure of uncertainty, since a few extreme values or an estimate near zero inflate it. Percentiles and intervals are the better guide.
  fr: Un %{term.cv} supérieur à %{limit}, ou un écart-type supérieur à la moyenne, mesure mal l’incertitude, car quelques valeurs extrêmes ou une estimation proche de zéro le gonflent. Les centiles et les intervalles sont de meilleurs guides.
versus:
  other: {en: "%{value} instead of %{base}", fr: "%{value} au lieu de %{base}"}
  same: {en: "%{value}, the same as in the base case", fr: "%{value}, comme dans le cas de base"}
boxes:
  en: Dots are posterior medians, thick bars 50% intervals and thin bars 90% intervals.
  fr: Les points sont les médianes a posteriori; les barres épaisses et fines, les intervalles à 50 % et à 90 %.
short_catch:
  en: The last column is the probability that the stock cannot yield the whole catch in some year.
  fr: La dernière colonne donne la probabilité que le stock ne puisse fournir toutes les prises au moins une année.
base_parameters: {en: the base case’s parameters, fr: paramètres du cas de base}
in_each_scenario: {en: "%{quantity} in each scenario", fr: "%{quantity} dans chaque scénario"}
cut_off: {en: The highest rates are beyond the axis., fr: Les plus forts taux dépassent l’axe.}

zone:
  critical: {en: critical, fr: critique}
  cautious: {en: cautious, fr: de prudence}
  healthy: {en: healthy, fr: saine}
  red: {en: red, fr: rouge}
  amber: {en: amber, fr: ambre}
  green: {en: green, fr: verte}

zones:
  all: {en: "The probability is %{chances}.", fr: "La probabilité est %{chances}."}
  one: {en: "%{chance} for the %{zone} zone", fr: "de %{chance} pour la zone %{zone}"}

defaults:
  point: {en: "the %{name} at %{share} %{of}", fr: "le %{name} à %{share} %{of}"}
  one:
    en: "One reference point is only stockdoc’s default, since none was set for this stock: %{points}."
    fr: "Un point de référence n’est que la valeur par défaut de stockdoc, faute d’avoir été fixé pour ce stock : %{points}."
  several:
    en: "The reference points are only stockdoc’s defaults, since none were set for this stock: %{points}."
    fr: "Faute de valeurs propres à ce stock, les points de référence sont ceux de stockdoc par défaut : %{points}."

# How far the scenarios move a result.
quoted: {en: "“%{text}”", fr: "« %{text} »"}
spread:
  over_one: {en: Over the base case and its one scenario, fr: Sur le cas de base et son unique scénario}
  over_all: {en: "Over the base case and all %{count} scenarios", fr: "Sur le cas de base et les %{count} scénarios"}
  range:
    en: "%{over}, %{quantity} ranges from %{low} (%{lowest}) to %{high} (%{highest})."
    fr: "%{over}, %{quantity} va de %{low} (%{lowest}) à %{high} (%{highest})."
  same: {en: "%{over}, %{quantity} stays at %{low}.", fr: "%{over}, %{quantity} reste à %{low}."}
  modes:
    en: "Fits with no posterior are at their mode."
    fr: "Les ajustements non échantillonnés sont au mode."
  latest: {en: "the latest %{ratio}", fr: "la dernière valeur de %{ratio}"}
  same_zone: {en: No scenario changes the zone., fr: Aucun scénario ne change la zone.}
  other_zones: {en: "The status changes: %{changes}.", fr: "L’état change : %{changes}."}
  in_zone: {en: "the zone is %{zone} under %{scenarios}", fr: "zone %{zone} avec %{scenarios}"}
  no_zone: {en: "it is unknown under %{scenarios}", fr: "zone inconnue avec %{scenarios}"}
  many: {en: "%{count} scenarios, such as %{first}", fr: "%{count} scénarios, dont %{first}"}

# What each constant catch would bring.
outlook:
  at:
    en: "At a constant catch of %{catch} %{unit}, the probability %{outcomes}."
    fr: "Avec des prises constantes de %{catch} %{unit}, la probabilité %{outcomes}."
  zones:
    en: "in %{year} is %{critical} for the critical zone, %{cautious} for the cautious zone and %{usr} for the healthy zone"
    fr: "en %{year} est de %{critical} (zone critique), %{cautious} (zone de prudence) et %{usr} (zone saine)"
  overfishing:
    en: "of overfishing (%{rate} above %{limit}) is %{chance} in the worst year"
    fr: "de surpêche (%{rate} supérieur à %{limit}) est de %{chance} la pire année"
  short:
    en: "of not taking the whole catch is %{chance}"
    fr: "de ne pouvoir réaliser toutes les prises est de %{chance}"
  next: {en: "%{first}; that %{second}", fr: "%{first}; celle %{second}"}
  too_high:
    en: "Of the catches tried, those of %{catch} %{unit} or more make overfishing more likely than not."
    fr: "Parmi les prises essayées, la surpêche devient probable dès %{catch} %{unit}."

caution:
  scenarios:
    en: "The base case’s 95% interval understates the uncertainty, since scenarios fall outside it (%{count} of %{total})."
    fr: "L’intervalle à 95 % du cas de base sous-estime l’incertitude, car des scénarios en sortent (%{count} sur %{total})."
  better_mode:
    en: A search from other starting values found a better fit than the base case, whose results may therefore be wrong.
    fr: Une recherche partie d’autres valeurs a trouvé un meilleur ajustement que le cas de base, dont les résultats pourraient donc être faux.

advice:
  catch: {en: Catch, fr: Prises}
  stock: {en: Spawning stock, fr: Stock reproducteur}
  fishing: {en: Fishing mortality, fr: Mortalité par pêche}
  recruitment: {en: Recruitment, fr: Recrutement}
  not_estimated: {en: This method gives no estimate., fr: Cette méthode n’en donne aucune estimation.}
  lacking:
    catch: {en: catch, fr: les prises}
    stock: {en: stock size, fr: la taille du stock}
    fishing: {en: fishing mortality, fr: la mortalité par pêche}
    recruitment: {en: recruitment, fr: le recrutement}

reproducibility:
  source: {en: "Source:", fr: "Source :"}
  fit: {en: Analysis and scenario, fr: Analyse et scénario}
  method: {en: Method, fr: Méthode}
  seed: "%{header.seed}"
  software: {en: Software, fr: Logiciels}
  unrecorded: {en: (other versions were not recorded), fr: (autres versions non consignées)}
  reads: {en: Files read, fr: Fichiers lus}
  rests_on: {en: Rests on these fits, fr: Ajustements en amont}
  behind: {en: Files behind those, fr: Fichiers en amont}
  settings: {en: Settings, fr: Réglages}
  changes: {en: Those below differ from, fr: Les suivants diffèrent de}
  compared: {en: Files for comparison only, fr: Fichiers de comparaison seulement}
  results_of: {en: "the results of %{name}", fr: "les résultats de %{name}"}
  origin:
    given: {en: supplied, fr: fourni}
    raw: {en: "supplied, for the script", fr: fourni au script}
    download: {en: "downloaded, for the script", fr: téléchargé pour le script}
    script: {en: the preparation script, fr: script de préparation}
    prepared: {en: made by the script, fr: produit par le script}
    compared: {en: for comparison only, fr: pour comparaison seulement}

# How a screen reader says the equations of a PDF.
spoken:
  frac: {en: "%{a} over %{b}", fr: "%{a} sur %{b}"}
  sqrt: {en: "square root of %{a}", fr: "racine carrée de %{a}"}
  bar: {en: "%{a} bar", fr: "%{a} barre"}
  hat: {en: "%{a} hat", fr: "%{a} chapeau"}
  sub: {en: "sub %{a}", fr: "indice %{a}"}
  sup: {en: "superscript %{a}", fr: "exposant %{a}"}
  sum: {en: sum, fr: somme}
  prod: {en: product, fr: produit}
  int: {en: integral, fr: intégrale}
  sim: {en: is distributed as, fr: suit la loi}
  propto: {en: is proportional to, fr: est proportionnel à}
  blank: {en: space, fr: espace}

estimated_by:
  posterior: {en: posterior medians, fr: médianes a posteriori}
  mode: {en: at the mode, fr: au mode}

sex:
  female: {en: Females, fr: Femelles}
  male: {en: Males, fr: Mâles}
  both: {en: Both sexes, fr: Deux sexes}

quantity:
  lrp: "%{term.lrp}"
  usr: "%{term.usr}"
  nll_total: Total
  nll_index: Indices
  nll_priors: {en: Priors, fr: Lois a priori}
  mohn_rho: {en: Mohn’s ρ, fr: ρ de Mohn}

edit:
  first_year: {en: "from %{year}", fr: "à partir de %{year}"}
  last_year: {en: "to %{year}", fr: "jusqu’en %{year}"}
  drop: {en: rows removed, fr: lignes retirées}
  fill: {en: "gaps filled from %{source}", fr: "lacunes comblées à partir de %{source}"}

filter:
  read: {en: Records read, fr: Enregistrements lus}
  fails: {en: "Fails the test %{test}", fr: "Ne satisfait pas au critère %{test}"}
  when: {en: "%{rule}, where %{test}", fr: "%{rule}, lorsque %{test}"}
  found: {en: "%{rule}; found: %{values}", fr: "%{rule}; valeurs trouvées : %{values}"}
  known: {en: "%{column} is known", fr: "%{column} est connu"}
  one_of: {en: "%{column} is among %{values}", fr: "%{column} parmi %{values}"}
  none_of: {en: "%{column} is other than %{values}", fr: "%{column} autre que %{values}"}

prior:
  normal: {en: "Normal(mean %{a}, SD %{b})", fr: "Normale (moyenne %{a}; écart-type %{b})"}
  uniform: {en: "Uniform from %{a} to %{b}", fr: "Uniforme de %{a} à %{b}"}
  lognormal:
    en: "Lognormal(log mean %{a}, log SD %{b})"
    fr: "Log-normale (moyenne du log %{a}; écart-type du log %{b})"
  gamma: {en: "Gamma(shape %{a}, rate %{b})", fr: "Gamma (forme %{a}; taux %{b})"}
  beta: {en: "Beta(%{a}, %{b})", fr: "Bêta (%{a}; %{b})"}
  stretch: {en: "on %{low} to %{high}", fr: "sur l’intervalle de %{low} à %{high}"}
  fixed: {en: "Fixed at %{value}", fr: "Valeur fixée à %{value}"}
  precision_gamma:
    en: "Gamma(shape %{a}, rate %{b}) on its inverse square"
    fr: "Gamma (forme %{a}; taux %{b}) sur l’inverse de son carré"

original:
  table: {en: "Table %{number}", fr: "Tableau %{number}"}
  figure: "Figure %{number}"
  section: "Section %{number}"
  appendix: {en: "Appendix %{number}", fr: "Annexe %{number}"}

statistic:
  lower: {en: 2.5th percentile, fr: "2,5^e^ centile"}
  q05: {en: 5th percentile, fr: 5^e^ centile}
  q25: {en: 25th percentile, fr: 25^e^ centile}
  q75: {en: 75th percentile, fr: 75^e^ centile}
  q95: {en: 95th percentile, fr: 95^e^ centile}
  upper: {en: 97.5th percentile, fr: "97,5^e^ centile"}
  mean: {en: mean, fr: moyenne}
  cv: "%{term.cv}"
  undefined: {en: share undefined, fr: part indéfinie}
  se: {en: standard error, fr: erreur type}
  rhat: {en: R-hat, fr: R-chapeau}
  ess_bulk: {en: bulk effective size, fr: taille effective au centre}
  ess_tail: {en: tail effective size, fr: taille effective aux queues}

row:
  mean: {en: Mean, fr: Moyenne}
  min: Minimum
  max: Maximum
  total: Total
  residual: {en: Residual, fr: Résidus}

header:
  analysis: {en: Analysis, fr: Analyse}
  fits: {en: Fits, fr: Ajustements}
  seed: {en: Seed, fr: Germe}
  inputs: {en: Inputs, fr: Données d’entrée}
  file: {en: File, fr: Fichier}
  origin: {en: Origin, fr: Provenance}
  checksum: {en: SHA-256 begins, fr: Début du SHA-256}
  year: {en: Year, fr: Année}
  age: {en: Age, fr: Âge}
  length: {en: Length, fr: Longueur}
  quantity: {en: Quantity, fr: Grandeur}
  scenario: {en: Scenario, fr: Scénario}
  changes: {en: Settings changed, fr: Réglages modifiés}
  prior: {en: Prior, fr: Loi a priori}
  estimate: {en: Estimate, fr: Estimation}
  median: {en: Median, fr: Médiane}
  percentile: {en: Percentile, fr: Centile}
  probability: {en: Probability, fr: Probabilité}
  lower: {en: 2.5%, fr: "2,5 %"}
  upper: {en: 97.5%, fr: "97,5 %"}
  cv: "%{term.cv}"
  sd: {en: SD, fr: Écart-type}
  se: {en: Standard error, fr: Erreur type}
  abundance: {en: Abundance, fr: Abondance}
  rhat: {en: Largest R-hat, fr: R-chapeau maximal}
  ess_bulk: {en: Least bulk ESS, fr: TEE min. (centre)}
  ess_tail: {en: Least tail ESS, fr: TEE min. (queues)}
  divergent: {en: Divergent, fr: Divergences}
  at_tree_depth: {en: Saturated trees, fr: Arbres saturés}
  verdict: Verdict
  item: {en: In the original, fr: Dans l’original}
  shows: {en: Content, fr: Contenu}
  here: {en: In this document, fr: Dans ce document}
  published: {en: Published, fr: Publié}
  ours: {en: Ours, fr: Recalculé}
  tolerance: {en: Tolerance, fr: Tolérance}
  compared: {en: Values compared, fr: Valeurs comparées}
  within: {en: Within tolerance, fr: Dans la tolérance}
  most_used: {en: Worst ratio of difference to tolerance, fr: Pire rapport de l’écart à la tolérance}
  truth: {en: Truth, fr: Vraie valeur}
  inside: {en: Inside the interval, fr: Dans l’intervalle}
  years: {en: Years, fr: Années}
  covered: {en: Inside the interval, fr: Dans l’intervalle}
  error: {en: Median absolute error, fr: Erreur absolue médiane}
  reason: {en: Reason for removal, fr: Motif du retrait}
  removed: {en: Removed, fr: Retirés}
  left: {en: Left, fr: Restants}
  group: {en: Group, fr: Groupe}
  short_se: {en: SE, fr: ET}
  term: {en: Term, fr: Terme}
  df: {en: Degrees of freedom, fr: Degrés de liberté}
  sum_of_squares: {en: Sum of squares, fr: Somme des carrés}
  f: F
  p: p
  mode: Mode
  posterior: {en: Posterior percentile, fr: Centile a posteriori}
  fleet: {en: Fleet, fr: Flottille}
  cohort: {en: Year of birth, fr: Année de naissance}
  last_year: {en: Last year of data, fr: Dernière année de données}
  mean_sd: {en: Mean SD, fr: Écart-type moyen}
  rms_residual: {en: Root mean square residual, fr: Résidu quadratique moyen}
  catch_level: {en: "Catch (%{unit})", fr: "Prises (%{unit})"}
  short: {en: Catch short, fr: Prises réduites}

axis:
  year_before: {en: "%{quantity} in the year before", fr: "%{quantity} de l’année précédente"}
  fish: {en: Number of fish, fr: Nombre de poissons}
  proportion: Proportion
  probability: {en: Probability, fr: Probabilité}
  density: {en: Density, fr: Densité}
  log_scale: {en: Log scale, fr: Échelle logarithmique}
  draw: {en: Draw, fr: Tirage}
  value: {en: Value, fr: Valeur}
  lag: {en: Lag, fr: Décalage}
  index: {en: Index, fr: Indice}
  residual: {en: Standardised residual, fr: Résidu normalisé}
  pearson: {en: Residual, fr: Résidu}
  mean_age: {en: Mean age, fr: Âge moyen}
  mean_length: {en: Mean length, fr: Longueur moyenne}
  nll_change: {en: Rise in negative log density, fr: Hausse de la log-densité négative}

legend:
  by_posterior: {en: Posterior median, fr: Médiane a posteriori}
  by_mode: "%{header.mode}"
  projected: {en: "Projection at %{catch} %{unit}", fr: "Projection à %{catch} %{unit}"}
  median: {en: Median, fr: Médiane}
  interval: {en: 95% interval, fr: Intervalle à 95 %}
  interval_n: {en: "%{n}% interval", fr: "Intervalle à %{n} %"}
  observed: {en: Observed, fr: Observations}
  prior: {en: Prior, fr: Loi a priori}
  posterior: {en: Posterior, fr: Loi a posteriori}
  fitted: {en: Fitted, fr: Valeurs ajustées}
  from_mode: {en: Normal curve at the mode, fr: Loi normale au mode}
  running: {en: Running median and 90% interval, fr: Médiane et intervalle à 90 % cumulatifs}
  chain: {en: "Chain %{n}", fr: "Chaîne %{n}"}

caption:
  four_panels:
    en: The stock at a glance, with 95% intervals. Reference points are drawn at their estimates.
    fr: Vue d’ensemble du stock, avec les intervalles à 95 %. Les points de référence sont tracés à leur valeur estimée.
  analyses:
    en: Each analysis, with its number of fits, the seed of its base case and what its fits read.
    fr: Analyses, avec leur nombre d’ajustements, le germe du cas de base et les données lues.
  files:
    en: The files behind the results, with the first %{digits} digits of their checksums.
    fr: Fichiers à l’origine des résultats, avec les %{digits} premiers chiffres de leur somme de contrôle.
  records:
    en: Records removed by each rule, in the order applied. Columns have the names used in the data.
    fr: Enregistrements retirés par chaque règle, dans l’ordre d’application. Les colonnes portent le nom qu’elles ont dans les données.
  priors: {en: Prior distributions of the base case., fr: Lois a priori du cas de base.}
  parameters:
    en: Posterior percentiles and coefficients of variation (%{term.cv}) of the parameters and benchmarks.
    fr: Centiles a posteriori et coefficients de variation (%{term.cv}) des paramètres et des points de référence.
  densities:
    en: Posterior distributions, without their extreme tails. Where a quantity has its own prior, that is drawn on the same scale.
    fr: Lois a posteriori, sans leurs queues extrêmes. Lorsqu’une grandeur a sa propre loi a priori, celle-ci est tracée à la même échelle.
  convergence:
    en: Convergence of each fit, over all that it reports. A fit passes with R-hat below %{rhat}, effective sample sizes (ESS) of at least %{ess}, no divergent transition and few saturated trees.
    fr: Convergence de chaque ajustement, sur toutes les grandeurs présentées. Il faut un R-chapeau inférieur à %{rhat}, des tailles effectives d’échantillon (TEE) d’au moins %{ess}, aucune divergence et peu d’arbres saturés.
  scenarios:
    en: How each scenario differs from the base case. Settings have the names used in the assessment’s configuration file.
    fr: Différences entre chaque scénario et le cas de base. Les réglages portent le nom qu’ils ont dans le fichier de configuration de l’évaluation.
  scenario_inputs:
    en: Rows of %{input} that the scenarios add or alter.
    fr: "Lignes ajoutées ou modifiées par les scénarios : %{input}."
  comparison:
    en: "%{topic}: estimates beside those of the base case."
    fr: "%{topic} : estimations comparées à celles du cas de base."
  scenario_intervals:
    en: Medians and 90% intervals under each scenario.
    fr: Médianes et intervalles à 90 % selon le scénario.
  totals:
    en: Agreement with each table of the original. A ratio above 1 is a value outside its tolerance. A tolerance of zero gives no ratio.
    fr: Concordance avec chaque tableau du document d’origine. Un rapport supérieur à 1 signale une valeur hors tolérance. Une tolérance nulle ne donne pas de rapport.
  headline: {en: "The main published results, and ours.", fr: Principaux résultats publiés et recalculés.}
  misses:
    en: Published values that ours do not match.
    fr: Valeurs publiées qui diffèrent des valeurs recalculées.
  inventory:
    en: Each table and figure of the original, with its counterpart here or the reason that it has none.
    fr: Tableaux et figures du document d’origine, avec leur équivalent ici ou la raison de leur absence.
  true_values:
    en: True values, with their estimates and 95% intervals.
    fr: Vraies valeurs, avec leurs estimations et leurs intervalles à 95 %.
  true_series:
    en: How often the 95% intervals of yearly estimates hold the truth, and the relative error of the estimates.
    fr: Fréquence à laquelle l’intervalle à 95 % des estimations annuelles contient la vraie valeur, et erreur relative des estimations.
  traces:
    en: "The draws of all chains, end to end: %{what}."
    fr: "Tirages de toutes les chaînes, mises bout à bout : %{what}."
  chain_distributions:
    en: "The cumulative distribution in each chain: %{what}."
    fr: "Fonction de répartition dans chaque chaîne : %{what}."
  autocorrelations:
    en: "Autocorrelation within chains: %{what}. Independent draws would mostly stay in the grey band."
    fr: "Autocorrélation dans les chaînes : %{what}. Des tirages indépendants resteraient surtout dans la bande grise."
  profile: &profile
    en: Profile of %{quantity}. Each term of the objective is shown above its own least value.
    fr: Profil de %{quantity}. Chaque terme de la fonction objectif est exprimé par rapport à son propre minimum.
  profiled: *profile
  profile_series:
    en: The stock at the mode, with %{quantity} held at each value of its profile.
    fr: Le stock au mode, %{quantity} étant fixé à chaque valeur de son profil.
  retrospective:
    en: Modes as the last years of data are removed. Each line ends with its data, and the band is the base case’s 95% interval.
    fr: Modes obtenus en retirant les dernières années de données. Chaque courbe s’arrête avec ses données; la bande est l’intervalle à 95 % du cas de base.
  mohn:
    en: Each shortened fit’s estimate for its last year, relative to the base case’s, minus 1. Mohn’s ρ is the mean.
    fr: Estimation de chaque ajustement tronqué pour sa dernière année, divisée par celle du cas de base, moins 1. Le ρ de Mohn en est la moyenne.
  jitter:
    en: The objective and the estimates that searches from random starting values reach.
    fr: Fonction objectif et estimations atteintes à partir de valeurs de départ aléatoires.
  index_fits:
    en: Indices with their 95% intervals, and the fit at the mode. Very long bars are cut off.
    fr: Indices avec leurs intervalles à 95 %, et ajustement au mode. Les barres très longues sont coupées.
  peeled_indices:
    en: Fits to the indices as years are removed, by the last year of data.
    fr: Ajustements aux indices à mesure que des années sont retirées, selon la dernière année de données.
  index_residuals:
    en: Log residuals of the indices at the mode, in SDs. The band should hold 95% of them.
    fr: Résidus logarithmiques des indices au mode, en écarts-types. La bande devrait en contenir 95 %.
  index_errors:
    en: Stated and realised errors of the indices. Residuals are in SDs, so a root mean square well above 1 means that the SDs are too small.
    fr: Erreurs déclarées et constatées des indices. Les résidus étant en écarts-types, une moyenne quadratique bien supérieure à 1 indique des écarts-types trop faibles.
  ages_seen:
    en: "%{fleet}: observed ages. A circle’s area is its share of that year’s sample."
    fr: "%{fleet} : âges observés. L’aire d’un cercle représente sa part de l’échantillon de l’année."
  age_fits:
    en: "%{fleet}: observed proportions at age, and the fit at the mode. Any males are drawn downwards."
    fr: "%{fleet} : proportions observées selon l’âge et ajustement au mode. Les mâles, s’il y a lieu, sont tracés vers le bas."
  age_residuals:
    en: "%{fleet}: Pearson residuals of the proportions at age. Dots are medians, and bars hold the middle 50% and 90%."
    fr: "%{fleet} : résidus de Pearson des proportions selon l’âge. Les points sont les médianes; les barres couvrent les 50 % et 90 % centraux."
  mean_ages:
    en: Observed mean age, with the 95% interval that its sample size implies, and the fit at the mode.
    fr: Âge moyen observé, avec l’intervalle à 95 % qu’implique la taille de l’échantillon, et ajustement au mode.
  lengths_seen:
    en: "%{fleet}: observed lengths. A circle’s area is its share of that year’s sample."
    fr: "%{fleet} : longueurs observées. L’aire d’un cercle représente sa part de l’échantillon de l’année."
  length_fits:
    en: "%{fleet}: observed proportions at length, and the fit at the mode. Any males are drawn downwards, and the end bins hold the tails."
    fr: "%{fleet} : proportions observées selon la longueur et ajustement au mode. Les mâles, s’il y a lieu, sont tracés vers le bas; les classes extrêmes contiennent les queues."
  length_residuals:
    en: "%{fleet}: Pearson residuals of the proportions at length. Dots are medians, and bars hold the middle 50% and 90%."
    fr: "%{fleet} : résidus de Pearson des proportions selon la longueur. Les points sont les médianes; les barres couvrent les 50 % et 90 % centraux."
  mean_lengths:
    en: Observed mean length, with the 95% interval that its sample size implies, and the fit at the mode.
    fr: Longueur moyenne observée, avec l’intervalle à 95 % qu’implique la taille de l’échantillon, et ajustement au mode.
  decision:
    en: "Decision table: %{quantity} in each year, under each constant catch.%{short}"
    fr: "Tableau de décision : %{quantity} chaque année, selon des prises constantes.%{short}"

alt:
  four_panels: "%{status}"
  pairs:
    en: The strongest correlation is %{value}, between %{a} and %{b}.
    fr: La plus forte corrélation est de %{value}, entre %{a} et %{b}.
  phases:
    en: The path ends with %{quantity} at %{x}, and exploitation at %{y} times its reference.
    fr: La trajectoire s’achève avec %{quantity} à %{x} et une exploitation de %{y} fois sa valeur de référence.
  traces: &chains
    en: "%{count} small panels. The strongest autocorrelation in any is %{worst}."
    fr: "%{count} petits graphiques. La plus forte autocorrélation y est de %{worst}."
  chain_distributions: *chains
  autocorrelations: *chains
  profile: &least
    en: Of the values tried, the objective is least at %{best}.
    fr: Parmi les valeurs essayées, la fonction objectif est minimale à %{best}.
  profile_series: *least
  retrospective:
    en: Mohn’s ρ for %{quantity} is %{rho}.
    fr: Le ρ de Mohn de %{quantity} vaut %{rho}.
  index_fits: &inside
    en: "%{inside} of the residuals are within 1.96 SDs."
    fr: "%{inside} des résidus sont à moins de 1,96 écart-type."
  index_residuals: *inside
  peeled_indices: *inside
  age_residuals: *inside
  ages_seen: &samples
    en: Over %{count} samples, the most common age is %{age}.
    fr: Sur %{count} échantillons, l’âge le plus fréquent est %{age}.
  age_fits: *samples
  length_residuals: *inside
  lengths_at_age: *inside
  lengths_seen: &lengths
    en: Over %{count} samples, the fullest bin starts at length %{length}.
    fr: Sur %{count} échantillons, la classe la plus fournie commence à la longueur %{length}.
  length_fits: *lengths
  mean_lengths:
    en: The observed mean length ranges from %{low} to %{high}.
    fr: La longueur moyenne observée va de %{low} à %{high}.
  mean_ages:
    en: The observed mean age ranges from %{low} to %{high}.
    fr: L’âge moyen observé va de %{low} à %{high}.
  densities:
    en: "%{count} small histograms, one for each quantity, each with a dashed line at its median."
    fr: "%{count} petits histogrammes, un par grandeur, chacun avec un trait tireté à sa médiane."
  scenario_intervals:
    en: Across the scenarios, the median of %{quantity} runs from %{low} to %{high}.
    fr: D’un scénario à l’autre, la médiane de %{quantity} va de %{low} à %{high}.
