title: {en: Yearly series, fr: Séries annuelles}

quantity:
  value: {en: Value, fr: Valeur}

caption:
  figure: "%{caption}"
  table: "%{caption}"

alt:
  figure:
    en: "%{series} ranges from %{low} in %{low_year} to %{high} in %{high_year}."
    fr: "%{series} va de %{low} en %{low_year} à %{high} en %{high_year}."
