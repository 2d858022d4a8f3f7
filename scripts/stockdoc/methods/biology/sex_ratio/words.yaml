title: {en: Sex ratio, fr: Rapport des sexes}

quantity:
  share: {en: Share by number, fr: Part en nombre}
  weight_share: {en: Share by weight, fr: Part en poids}
  overall_fish: {en: Fish of all years, fr: Poissons de toutes les années}
  overall_share: {en: Overall share by number, fr: Part globale en nombre}
  overall_weight_share: {en: Overall share by weight, fr: Part globale en poids}

caption:
  shares:
    en: The fish sampled in each year, and the share of the first group (%{group}).
    fr: Poissons échantillonnés chaque année et part du premier groupe (%{group}).
  trend:
    en: "%{group}: their share of the fish sampled."
    fr: "%{group} : leur part des poissons échantillonnés."

alt:
  trend:
    en: The share by number ranges from %{low} in %{low_year} to %{high} in %{high_year}.
    fr: La part en nombre va de %{low} en %{low_year} à %{high} en %{high_year}.
