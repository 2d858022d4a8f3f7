title: {en: Spawners by unit, fr: Géniteurs par unité}

quantity:
  counted: {en: Spawners counted, fr: Géniteurs dénombrés}
  spawners_infilled: {en: "Spawners, infilled", fr: "Géniteurs, après remplissage"}

input:
  counts: {en: the counts, fr: dénombrements}
  sites: {en: the list of sites, fr: liste des sites}
  inventory: {en: the inventory of sites, fr: inventaire des sites}

header:
  site: Site
  count: {en: Count, fr: Dénombrement}
  used: {en: Used, fr: Utilisé}
  pni: {en: PNI, fr: INP}
  kind: Type
  sites: Sites
  sites_used: {en: Sites used, fr: Sites utilisés}
  counts_missing: {en: Counts missing, fr: Dénombrements manquants}
  all_sites: {en: All known sites, fr: Tous les sites connus}

panel:
  pni: {en: "%{site} (PNI %{pni})", fr: "%{site} (INP %{pni})"}

axis:
  log_spawners: {en: Spawners (log scale), fr: Géniteurs (échelle logarithmique)}
  window_start: {en: First year of the window, fr: Première année de la fenêtre}

legend:
  used: {en: Used, fr: Site utilisé}
  unused: {en: Not used, fr: Site exclu}
  counted: {en: Sum of the counts, fr: Somme des dénombrements}
  site_infilled: {en: With sites infilled, fr: Après remplissage des sites}
  unit_infilled: {en: Infilled from other units, fr: Rempli d’après les autres unités}

caption:
  units:
    en: The units and the sites that make up their series. Any area is that of the sites used.
    fr: Unités et sites qui composent leurs séries. La superficie, si elle est donnée, est celle des sites utilisés.
  series: {en: Spawners of each unit by year., fr: Géniteurs de chaque unité par année.}
  sizes:
    en: Distribution of each unit’s yearly spawners.
    fr: Distribution du nombre annuel de géniteurs de chaque unité.
  spawners:
    en: Spawners by unit and year, before any infilling from other units.
    fr: Géniteurs par unité et par année, avant tout remplissage d’après les autres unités.
  sites:
    en: Counts by site. PNI, where known, is the proportionate natural influence; below 0.5, hatchery fish dominate.
    fr: Dénombrements par site. L’INP, s’il est connu, est l’influence naturelle proportionnelle; sous 0,5, les poissons d’écloserie dominent.
  correlations:
    en: Correlations between the units’ spawners, over the years in which all are known.
    fr: Corrélations entre les géniteurs des unités, pour les années où tous sont connus.
  running_correlations:
    en: Correlations between pairs of units in windows of %{n} years. Boxes are quartiles, and whiskers reach the 5th and 95th percentiles.
    fr: Corrélations entre paires d’unités dans des fenêtres de %{n} ans. Les boîtes sont les quartiles, et les moustaches atteignent les 5^e^ et 95^e^ centiles.

alt:
  series: &sizes
    en: The units’ median spawners range from %{low} to %{high}.
    fr: Le nombre médian de géniteurs va de %{low} à %{high} selon l’unité.
  sizes: *sizes
  sites:
    en: Small time series, of %{count} sites in all.
    fr: Petites séries chronologiques, pour %{count} sites en tout.
  running_correlations:
    en: The median correlation is between %{low} and %{high} in every window.
    fr: La corrélation médiane se situe entre %{low} et %{high} dans toutes les fenêtres.
