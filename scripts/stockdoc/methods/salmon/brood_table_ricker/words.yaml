title: {en: Ricker model of the brood table, fr: Modèle de Ricker du tableau des cohortes}

input:
  brood_table: {en: the brood table, fr: tableau des cohortes}

caption:
  brood_table:
    en: Spawners and their recruits by brood year. A dash is an unknown value.
    fr: Géniteurs et leurs recrues par année d’éclosion. Un tiret indique une valeur inconnue.

note:
  incomplete_broods:
    en: The broods of %{years} lack spawners or recruits, so they do not inform the curve.
    fr: Il manque les géniteurs ou les recrues des cohortes de %{years}, qui ne servent donc pas à ajuster la courbe.
