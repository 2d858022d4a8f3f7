note:
  spread:
    en: "%{unit}: catch of unknown area in %{years} was spread like that of known area."
    fr: "%{unit} : les prises de zone inconnue de %{years} ont été réparties comme celles de zone connue."
  zeros_skipped:
    en: "%{unit}: a geometric mean skipped the zero ratios of %{years}, which raises it."
    fr: "%{unit} : une moyenne géométrique a omis les rapports nuls de %{years}, ce qui la majore."
  no_discards:
    en: "%{unit}: discards are taken as 0 in %{years}, for which none are given."
    fr: "%{unit} : les rejets sont supposés nuls en %{years}, faute de données."
  no_rows:
    en: "%{unit} has no records in %{years}, and is taken to have caught nothing."
    fr: "%{unit} n’a aucune donnée en %{years}; ses prises y sont supposées nulles."
