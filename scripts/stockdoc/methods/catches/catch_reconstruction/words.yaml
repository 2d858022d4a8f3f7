title: {en: Catch history, fr: Historique des prises}

unknown: {en: Unknown, fr: Inconnue}

quantity:
  landed: {en: Landed, fr: Débarquements}
  discarded: {en: Discarded, fr: Rejets}
  estimated: {en: Estimated from ratios, fr: Part estimée par des rapports}
  landing_ratio: {en: Landing ratio, fr: Rapport des débarquements}
  discard_ratio: {en: Discard ratio, fr: Rapport des rejets}

header:
  fishery: {en: Fishery, fr: Pêche}

caption:
  ratios:
    en: The ratios that stand in for unreported landings and discards.
    fr: Rapports servant à estimer les débarquements et les rejets non déclarés.
  history:
    en: Catch, with discards, in the unit of the records.
    fr: Prises, rejets compris, dans l’unité des données.
  catches:
    en: Landings and discards by fishery, in the unit of the records.
    fr: Débarquements et rejets par pêche, dans l’unité des données.

alt:
  history:
    en: The catch ranges from %{low} in %{low_year} to %{high} in %{high_year}.
    fr: Les prises vont de %{low} en %{low_year} à %{high} en %{high_year}.
