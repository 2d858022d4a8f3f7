title: {en: Ricker model of the brood table, fr: Modèle de Ricker du tableau des cohortes}

input:
  brood_table: {en: the brood table, fr: tableau des cohortes}

caption:
  brood_table:
    en: Spawners and their recruits by brood year. A dash is an unknown value.
    fr: Géniteurs et leurs recrues par année d’éclosion. Un tiret indique une valeur inconnue.
