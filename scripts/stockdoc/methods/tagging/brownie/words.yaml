title: {en: Tag-recapture model, fr: Modèle de marquage-recapture}

cohort: {en: "%{year}: %{count} released", fr: "%{year} : %{count} lâchers"}
released_in: {en: "released in %{year}", fr: "lâchers de %{year}"}
lag: {en: "lag %{n}", fr: "décalage %{n}"}
unknown_tag: {en: Unknown type, fr: Type inconnu}
liberty:
  all: {en: All recaptures, fr: Toutes les recaptures}
  later: {en: After the year of release, fr: Après l’année du lâcher}

quantity:
  f: F
  f_mean: {en: Mean F, fr: F moyenne}
  m: M
  availability: {en: Availability, fr: Disponibilité}
  releases_total: {en: All releases, fr: Total des lâchers}
  recaptures_total: {en: All recaptures, fr: Total des recaptures}
  nll_total: {en: Negative log-likelihood, fr: Log-vraisemblance négative}
  dispersion: Dispersion
  dispersion_p: {en: p of the dispersion, fr: p de la dispersion}

header:
  likelihood: {en: Maximum likelihood, fr: Maximum de vraisemblance}

axis:
  f: {en: F (per year), fr: F (par an)}
  m: {en: "Natural mortality, M (per year)", fr: "Mortalité naturelle, M (par an)"}
  liberty: {en: Years since release, fr: Années depuis le lâcher}

legend:
  likelihood: {en: Maximum likelihood, fr: Maximum de vraisemblance}
  posterior_median: {en: Posterior median, fr: Médiane a posteriori}
  ridge: {en: "Within %{rise} of the least value", fr: "À moins de %{rise} du minimum"}

caption:
  matrix:
    en: Each year’s releases of tagged fish, and when they were recaptured.
    fr: Lâchers annuels de poissons marqués, et leurs recaptures selon l’année.
  cohorts:
    en: Recaptures of each cohort of tags. The dotted line is its year of release.
    fr: Recaptures de chaque cohorte d’étiquettes. Le trait pointillé marque l’année de son lâcher.
  liberty:
    en: Recaptures by the difference between their year and the year of release.
    fr: Recaptures selon l’écart entre leur année et celle du lâcher.
  estimates:
    en: Estimates of the tag model, with standard errors (SE) and coefficients of variation (%{term.cv}). Rates are per year.
    fr: Estimations du modèle de marquage, avec leurs erreurs types (ET) et leurs coefficients de variation (%{term.cv}). Les taux sont annuels.
  mortality:
    en: Fishing mortality (F) of fully mixed tagged fish. Bars are the 95% intervals of the maximum-likelihood estimates.
    fr: Mortalité par pêche (F) des poissons marqués bien mélangés au stock. Les barres sont les intervalles à 95 % des estimations du maximum de vraisemblance.
  fit:
    en: Observed recaptures of each cohort, and the maximum-likelihood fit. The dotted line is the year of release.
    fr: Recaptures observées de chaque cohorte et ajustement par maximum de vraisemblance. Le trait pointillé marque l’année du lâcher.
  later_fit:
    en: Observed and fitted recaptures of each cohort after its year of release, which the dotted line marks.
    fr: Recaptures observées et ajustées de chaque cohorte après l’année de son lâcher, que marque le trait pointillé.
  residuals:
    en: Pearson residuals of the recaptures, as the areas of circles. A filled circle has more recaptures than were fitted. Those on the dotted line are in the year of release.
    fr: Résidus de Pearson des recaptures, représentés par l’aire des cercles. Un cercle plein indique plus de recaptures que prévu. Le trait pointillé correspond à l’année du lâcher.
  joint_profile:
    en: Joint profile of natural mortality and tag retention. Contours show the rise in the negative log-likelihood above its least value on the grid.
    fr: Profil conjoint de la mortalité naturelle et de la rétention des étiquettes. Les courbes de niveau donnent la hausse de la log-vraisemblance négative par rapport à son minimum sur la grille.
  comparison:
    en: "%{topic}: maximum-likelihood estimates of the tag model, and any values that were fixed. Likelihoods can be compared only between fits to the same counts."
    fr: "%{topic} : estimations du modèle de marquage par maximum de vraisemblance, et valeurs fixées. Les vraisemblances ne se comparent qu’entre ajustements aux mêmes effectifs."
  scenario_mortality:
    en: "%{topic}: fishing mortality (F) from the tags, by maximum likelihood."
    fr: "%{topic} : mortalité par pêche (F) tirée des étiquettes, par maximum de vraisemblance."

alt:
  cohorts:
    en: The most recaptures, %{count}, were in %{year}, of fish released in %{release_year}.
    fr: Le plus grand nombre de recaptures, %{count}, date de %{year} et provient des lâchers de %{release_year}.
  fit: &fit
    en: The largest count is %{count}, in %{year} from the releases of %{release_year}, where the model expects %{fitted}.
    fr: L’effectif le plus élevé est de %{count}, en %{year} pour les lâchers de %{release_year}; le modèle en prévoit %{fitted}.
  later_fit: *fit
  liberty:
    en: "%{share} of the recaptures were in the year of release."
    fr: "%{share} des recaptures ont eu lieu l’année du lâcher."
  mortality:
    en: F ranges from %{low} in %{low_year} to %{high} in %{high_year}.
    fr: F va de %{low} en %{low_year} à %{high} en %{high_year}.
  residuals:
    en: The largest residual is %{worst}, in %{year} for the releases of %{release_year}.
    fr: Le plus grand résidu vaut %{worst}, en %{year} pour les lâchers de %{release_year}.
  joint_profile:
    en: Values of M from %{low} to %{high} come within %{rise} of the best fit, each with its own tag retention.
    fr: Des valeurs de M de %{low} à %{high} sont à moins de %{rise} du meilleur ajustement, chacune avec sa propre rétention.
  scenario_mortality:
    en: Across the scenarios, the mean of F runs from %{low} to %{high}.
    fr: D’un scénario à l’autre, la moyenne de F va de %{low} à %{high}.
