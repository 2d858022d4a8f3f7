title: {en: Weighted compositions, fr: Compositions pondérées}

measure:
  age: {en: age, fr: l’âge}
  length: {en: length, fr: la longueur}

quantity:
  samples: {en: Samples, fr: Échantillons}
  coverage: {en: Share in sampled strata, fr: Part dans les strates échantillonnées}
  mean: {en: Weighted mean, fr: Moyenne pondérée}

caption:
  sizes:
    en: "%{fleet}: the samples behind each year’s composition, and the mean %{measure}."
    fr: "%{fleet} : échantillons à l’origine de chaque composition annuelle, et moyenne de %{measure}."
  proportions:
    en: "%{fleet}: weighted proportions by %{measure}. A circle’s area is its share of that year."
    fr: "%{fleet} : proportions pondérées selon %{measure}. L’aire d’un cercle représente sa part de l’année."

alt:
  proportions:
    en: The mean ranges from %{low} in %{low_year} to %{high} in %{high_year}.
    fr: La moyenne va de %{low} en %{low_year} à %{high} en %{high_year}.
