title: {en: Standardised catch rates, fr: Taux de capture normalisés}

intercept: {en: Intercept, fr: Ordonnée à l’origine}
log_effort: {en: Log effort, fr: Log de l’effort}
confounded: {en: confounded, fr: confondue}
criterion: {aic: AIC, aicc: AICc}

part:
  catch: {en: Catch, fr: Prises}
  presence: {en: Presence, fr: Présence}
  extra_zeros: {en: Extra zeros, fr: Zéros en excès}
  multimodel: {en: Multimodel, fr: Multimodèle}

family:
  delta_lognormal: {en: Delta-lognormal, fr: Delta-log-normale}
  tweedie: Tweedie
  lognormal: {en: Lognormal, fr: Log-normale}
  binomial: {en: Binomial, fr: Binomiale}
  poisson: Poisson
  quasi_poisson: Quasi-Poisson
  negative_binomial: {en: Negative binomial, fr: Binomiale négative}
  hurdle_poisson: {en: Hurdle Poisson, fr: Poisson à barrière}
  hurdle_negative_binomial: {en: Hurdle negative binomial, fr: Binomiale négative à barrière}
  zero_inflated_poisson: {en: Zero-inflated Poisson, fr: Poisson à excès de zéros}
  zero_inflated_negative_binomial: {en: Zero-inflated negative binomial, fr: Binomiale négative à excès de zéros}

quantity:
  index: {en: Standardised index, fr: Indice normalisé}
  model_index: {en: Index, fr: Indice}
  part_index: {en: Index of one part, fr: Indice d’une composante}
  records: {en: Records, fr: Enregistrements}
  catch: {en: Catch, fr: Prises}
  effort: Effort
  zero_share: {en: With no catch, fr: Sans prises}
  arithmetic: {en: Catch over effort, fr: Prises sur effort}
  geometric: {en: Geometric mean of positive rates, fr: Moyenne géométrique des taux positifs}
  observed: {en: Observed index, fr: Indice observé}
  explained: {en: Explained, fr: Part expliquée}
  parameters: {en: Parameters, fr: Paramètres}
  log_likelihood: ln L
  aic: {en: Criterion, fr: Critère}
  delta_aic: Δ
  weight: {en: Weight, fr: Poids}
  expected_zeros: {en: Zeros expected, fr: Zéros attendus}
  sigma: σ
  theta: θ
  power: p
  dispersion: φ
  overdispersion_z: z
  coefficient: Coefficient

header:
  index: {en: Index, fr: Indice}
  log_se: {en: Standard error of its log, fr: Erreur type du log}
  step: {en: Step, fr: Étape}
  model: {en: Model, fr: Modèle}
  family: {en: Family, fr: Famille}
  part: {en: Part, fr: Composante}
  formula: {en: Terms, fr: Termes}
  variable: Variable
  inflation: {en: Inflation factor, fr: Facteur d’inflation}
  first: {en: First, fr: Premier}
  second: Second
  correlation: {en: Correlation, fr: Corrélation}
  type: Type
  difference: {en: Difference, fr: Différence}

axis:
  effect: {en: effect, fr: effet}
  influence: influence
  normal: {en: Normal quantile, fr: Quantile normal}
  predictor: {en: Linear predictor, fr: Prédicteur linéaire}
  root_residual: {en: Root of the absolute residual, fr: Racine du résidu absolu}
  rate: {en: Catch over effort, fr: Prises sur effort}

caption:
  nominal:
    en: The records that pass the filters, and their raw catch rates.
    fr: Enregistrements retenus par les filtres et taux de capture bruts.
  indices:
    en: The standardised index, with its 95% interval.
    fr: Indice normalisé et son intervalle à 95 %.
  selection:
    en: "Forward selection (%{model}, %{part}): the share explained if each term is added at each step. Terms in bold were kept."
    fr: "Sélection ascendante (%{model}, %{part}) : part expliquée si chaque terme est ajouté à chaque étape. Les termes en gras ont été retenus."
  formulas:
    en: The terms of each model.
    fr: Termes de chaque modèle.
  models:
    en: The fit of each model. The criterion is %{criterion}, and %{zeros} zeros were observed. Where given, z tests whether counts vary more than a Poisson’s.
    fr: Ajustement de chaque modèle. Le critère est l’%{criterion}, et %{zeros} zéros ont été observés. Le cas échéant, z teste si les dénombrements varient plus que selon une loi de Poisson.
  coefficients:
    en: Coefficients on the link scale. One that is redundant or infinite is blank.
    fr: Coefficients sur l’échelle de la fonction de lien. Un coefficient redondant ou infini est omis.
  inflation:
    en: Variance inflation factors for each column of the variables offered to the models. A confounded variable partly repeats those above it.
    fr: Facteurs d’inflation de la variance, par colonne, des variables proposées aux modèles. Une variable confondue répète en partie celles qui la précèdent.
  correlations:
    en: Correlations between the numeric variables.
    fr: Corrélations entre les variables numériques.
  anova:
    en: Two-way analysis of variance of the raw catch rate. Type III needs records in every cell.
    fr: Analyse de variance à deux facteurs du taux de capture brut. Le type III exige des enregistrements dans chaque cellule.
  tukey:
    en: Tukey’s comparisons of mean raw catch rates, as the first level minus the second.
    fr: Comparaisons de Tukey des taux de capture bruts moyens, soit le premier niveau moins le second.
  index:
    en: The standardised index, and the raw catch rates scaled to the same geometric mean.
    fr: Indice normalisé et taux de capture bruts ramenés à la même moyenne géométrique.
  parts:
    en: The standardised index, and its two parts scaled to the same geometric mean.
    fr: Indice normalisé et ses deux composantes ramenées à la même moyenne géométrique.
  model_indices:
    en: Each model’s index, scaled to the same geometric mean.
    fr: Indice de chaque modèle, ramené à la même moyenne géométrique.
  influence:
    en: "%{part}: each term’s effect as a multiplier, with larger dots for more records, and its influence on each year’s raw value. For presence, both multiply the odds."
    fr: "%{part} : effet multiplicatif de chaque terme, les points étant d’autant plus gros que les enregistrements sont nombreux, et influence sur la valeur brute de chaque année. Pour la présence, l’un et l’autre multiplient la cote."
  residuals:
    en: Randomised quantile residuals of %{count} records, for the model’s first part. They should be standard normal, with no trend.
    fr: Résidus quantiles randomisés de %{count} enregistrements, pour la première composante du modèle. Ils devraient suivre une loi normale réduite, sans tendance.
  residual_checks:
    en: The same residuals’ distribution, their spread, and their percentiles (5, 25, 50, 75 and 95) by level. The red lines are the density and the medians of a standard normal.
    fr: Distribution des mêmes résidus, leur dispersion et leurs centiles (5, 25, 50, 75 et 95) par niveau. Les lignes rouges sont la densité et les médianes d’une loi normale réduite.
  daily:
    en: "%{name}, by day."
    fr: "%{name}, par jour."
  scatter:
    en: "%{name} and the raw catch rate. The log scale leaves out the records with no catch (%{zeros})."
    fr: "%{name} et taux de capture brut. L’échelle logarithmique exclut les enregistrements sans prises (%{zeros})."
  scenario_models:
    en: The model behind each scenario’s index, or the one with most weight. Criteria can be compared only if the records are the same.
    fr: Modèle qui fournit l’indice de chaque scénario, ou modèle de plus grand poids. Les critères ne sont comparables que si les enregistrements sont les mêmes.

alt:
  residual_checks:
    en: The residuals have a mean of %{mean} and an SD of %{sd}.
    fr: Les résidus ont une moyenne de %{mean} et un écart-type de %{sd}.
  daily:
    en: The values range from %{low} to %{high}.
    fr: Les valeurs vont de %{low} à %{high}.
  scatter:
    en: The rank correlation is %{correlation}.
    fr: La corrélation des rangs est de %{correlation}.
  index: &range
    en: The index ranges from %{low} in %{low_year} to %{high} in %{high_year}.
    fr: L’indice va de %{low} en %{low_year} à %{high} en %{high_year}.
  parts: *range
  model_indices: *range
  influence:
    en: "The strongest influence is that of %{term} in %{year}, a factor of %{value}."
    fr: "La plus forte influence est celle du terme %{term} en %{year}, soit un facteur de %{value}."
  residuals:
    en: "%{inside} of the residuals are within 1.96 SDs."
    fr: "%{inside} des résidus sont à moins de 1,96 écart-type."
