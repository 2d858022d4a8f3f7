title: {en: Percentile benchmarks, fr: Points de référence fondés sur les centiles}

input:
  infilled: {en: the infilled series, fr: séries après remplissage}

header:
  lower_level: {en: Lower, fr: Inférieur}
  upper_level: {en: Upper, fr: Supérieur}

legend:
  infilled: {en: Infilled, fr: Valeur comblée}
  percentile: {en: "Percentile %{n}", fr: "Centile %{n}"}

caption:
  benchmarks:
    en: Benchmarks of each unit, in spawners, and the percentiles that they are.
    fr: Points de référence de chaque unité, en géniteurs, et centiles correspondants.
  running:
    en: Spawners by unit, with percentiles of the years up to each year. Infilled years are not in the percentiles.
    fr: Géniteurs par unité, avec les centiles des années écoulées jusqu’à chaque année. Les années comblées n’entrent pas dans les centiles.

alt:
  running:
    en: With all years, the lower benchmarks range from %{low} to %{high}.
    fr: Avec toutes les années, les points de référence inférieurs vont de %{low} à %{high}.
