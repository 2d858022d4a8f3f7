title: {en: Catch-only methods, fr: Méthodes fondées sur les seules prises}

term:
  dcac: {en: DCAC, fr: PMCE}
  dbsra: {en: DB-SRA, fr: ARSE}
  ofl: {en: OFL, fr: LS}

quantity:
  dcac: "%{term.dcac}"
  ofl: "%{term.ofl}"
  f_msy_over_m: "F~%{term.msy}~/M"
  peak: {en: "Stock at %{term.msy} over K", fr: "Stock au %{term.msy} sur K"}
  fraction_lost: {en: Fraction lost Δ, fr: Fraction perdue Δ}
  mean_catch: {en: Mean catch, fr: Prises moyennes}
  catch_over_ofl: {en: "Catch/%{term.ofl}", fr: "Prises/%{term.ofl}"}
  p_below_msy_stock: {en: "P(stock below its %{term.msy} level)", fr: "P(stock sous le niveau du %{term.msy})"}
  p_above_ofl: {en: "P(catch > %{term.ofl})", fr: "P(prises > %{term.ofl})"}
  stock_ratio_of_summaries: {en: "Median stock over its median at %{term.msy}", fr: "Stock médian sur sa médiane au %{term.msy}"}
  f_ratio_of_summaries: {en: "Harvest rate over mean F~%{term.msy}~", fr: "Taux de récolte sur F~%{term.msy}~ moyen"}
  accepted: {en: Draws accepted, fr: Tirages acceptés}
  rejected: {en: Draws rejected, fr: Tirages rejetés}
  sd: {en: SD, fr: Écart-type}
  spearman: {en: Rank correlation, fr: Corrélation de rang}

reason:
  bound: {en: K out of bounds, fr: K hors des bornes}
  missed: {en: Depletion not reached, fr: Épuisement non atteint}
  collapsed: {en: Later collapse, fr: Effondrement ultérieur}

input:
  catch: {en: the catches, fr: prises}
  natural_mortality: {en: natural mortality, fr: mortalité naturelle}

header:
  mean: {en: Mean, fr: Moyenne}
  catch: {en: Catch, fr: Prises}
  m: M
  log_sd: {en: Log SD, fr: Écart-type du log}

axis:
  share_of_draws: {en: Share of all draws, fr: Part de tous les tirages}

panel:
  over_ofl: {en: Catch over the overfishing limit, fr: Prises sur limite de surpêche}
  stock: {en: State of the stock, fr: État du stock}
  fishing: {en: Fishing pressure, fr: Pression de pêche}
  ofl: {en: Overfishing limit, fr: Limite de surpêche}

legend:
  accepted: {en: Accepted draws, fr: Tirages acceptés}
  dcac_interval: {en: "95% interval of %{term.dcac}", fr: "Intervalle à 95 % des %{term.dcac}"}
  ratio_of_summaries: {en: Ratio of summaries, fr: Rapport de statistiques}

status:
  dcac:
    en: "The depletion-corrected average catch is %{dcac} %{unit}. It says nothing of the stock’s status."
    fr: "Les prises moyennes corrigées de l’épuisement sont de %{dcac} %{unit}. Elles ne renseignent pas sur l’état du stock."
  dbsra:
    en: "Given the depletion that %{term.dbsra} assumes, the probability is %{below} that the stock began %{next} below %{at_msy}, and %{above} that the catch of %{year} exceeded the overfishing limit."
    fr: "Compte tenu de l’épuisement supposé par l’%{term.dbsra}, la probabilité que le stock ait commencé %{next} sous %{at_msy} est de %{below}, et celle que les prises de %{year} aient dépassé la limite de surpêche, de %{above}."

defaults:
  drawn:
    en: "The reference points rest on stockdoc’s defaults for %{inputs}, since none was set for this stock."
    fr: "Les points de référence reposent sur les valeurs par défaut de stockdoc pour %{inputs}, faute de valeurs propres à ce stock."
  peak: {en: "the stock at %{term.msy} as a share of K", fr: "le rapport du stock au %{term.msy} à K"}
  f_msy_over_m: "%{quantity.f_msy_over_m}"

# There are no zones, so a scenario changes the status if it puts the stock on the other side of MSY.
zone:
  below_msy: {en: below, fr: sous le}
  above_msy: {en: above, fr: au-dessus du}
spread:
  same_zone:
    en: No scenario changes whether the stock is more likely above or below its %{term.msy} level.
    fr: Aucun scénario ne change la position probable du stock par rapport à son niveau au %{term.msy}.
  in_zone:
    en: "the stock is more likely %{zone} its %{term.msy} level under %{scenarios}"
    fr: "le stock est plus probablement %{zone} niveau du %{term.msy} avec %{scenarios}"
  no_zone: {en: "it is unknown under %{scenarios}", fr: "il est inconnu avec %{scenarios}"}

caption:
  inputs:
    en: The distributions from which the inputs are drawn, with their means and standard deviations.
    fr: Lois dont sont tirées les valeurs d’entrée, avec leurs moyennes et leurs écarts-types.
  estimates:
    en: Yields, reference points and inputs, over the draws that were kept. Rates are per year.
    fr: Rendements, points de référence et valeurs d’entrée, sur les tirages conservés. Les taux sont annuels.
  rejections:
    en: "Draws of %{term.dbsra}, by the first test that they fail."
    fr: "Tirages de l’%{term.dbsra}, selon le premier critère auquel ils échouent."
  history:
    en: "The stock at the start of each year, the overfishing limit (%{term.ofl}) and status: medians and probabilities over the accepted draws."
    fr: "Stock au début de chaque année, limite de surpêche (%{term.ofl}) et état : médianes et probabilités sur les tirages acceptés."
  catches:
    en: "Catches (bars) and median estimates of sustainable yield. The mean catch and %{term.dcac} are those of %{years}."
    fr: "Prises (barres) et estimations médianes du rendement durable. Les prises moyennes et les %{term.dcac} portent sur %{years}."
  accepted:
    en: Accepted inputs against their priors. A gap below a curve is made of rejected draws.
    fr: Valeurs d’entrée acceptées et lois a priori. Tout vide sous une courbe correspond à des tirages rejetés.
  pairs:
    en: A sample of the draws that were kept, two quantities at a time. Numbers are Spearman’s rank correlations over all of them.
    fr: Échantillon des tirages conservés, par paires de grandeurs. Les nombres sont les corrélations de rang de Spearman sur l’ensemble de ces tirages.
  stock:
    en: "The stock at the start of each year and the overfishing limit (%{term.ofl}), by %{term.dbsra}."
    fr: "Stock au début de chaque année et limite de surpêche (%{term.ofl}), selon l’%{term.dbsra}."
  status:
    en: "Status by %{term.dbsra}. Below 1 in (a), the stock is smaller than that which gives %{term.msy}. Above 1 in (b), it is fished harder than at %{term.msy}."
    fr: "État selon l’%{term.dbsra}. Sous 1 en (a), le stock est inférieur à celui qui donne le %{term.msy}. Au-dessus de 1 en (b), il est pêché plus fortement qu’au %{term.msy}."

alt:
  catches:
    en: "The catch peaks at %{high} in %{high_year}, and %{term.dcac} is %{dcac}."
    fr: "Les prises culminent à %{high} en %{high_year}, et les %{term.dcac} sont de %{dcac}."
  accepted:
    en: The histograms fill %{share} of the area under the curves.
    fr: Les histogrammes occupent %{share} de l’aire sous les courbes.
  stock:
    en: The median stock is lowest in %{low_year}, at %{low} %{unit}, and highest at %{high}.
    fr: Le stock médian est au plus bas en %{low_year}, à %{low} %{unit}, et au plus haut à %{high}.
  status:
    en: The median of %{quantity} is lowest in %{low_year}, at %{low}.
    fr: La médiane de %{quantity} est au plus bas en %{low_year}, à %{low}.
