title: {en: Comparison of methods, fr: Comparaison des méthodes}

input:
  statuses: {en: the verdicts, fr: verdicts}

header:
  method: {en: Method, fr: Méthode}
  count_below: {en: Number below, fr: Nombre sous la limite}
  below: "%{quantity.below_lrp}"

agreement:
  years:
    en: The methods all give the same status in %{agreeing} of the %{years} years that several assess.
    fr: Les méthodes donnent toutes le même état pour %{agreeing} des %{years} années que plusieurs évaluent.
  all:
    en: In %{year} they all put the management unit %{side}.
    fr: En %{year}, toutes placent l’unité de gestion %{side}.
  split:
    en: "In %{year} they disagree, with %{count} of %{total} below the %{term.lrp}: %{methods}."
    fr: "En %{year}, elles divergent, avec %{count} sur %{total} sous le %{term.lrp} : %{methods}."

panel:
  total: {en: All units together, fr: Ensemble des unités}
  verdicts: {en: Status by method, fr: État selon la méthode}

caption:
  years:
    en: Years in which each method puts the management unit below its %{term.lrp}.
    fr: Années où chaque méthode place l’unité de gestion sous son %{term.lrp}.
  verdicts:
    en: Total spawners (a), and the status of the management unit by method and year (b). A blank is a year with no status.
    fr: Total des géniteurs (a) et état de l’unité de gestion selon la méthode et l’année (b). Un vide indique une année sans état.

alt:
  verdicts:
    en: The methods all agree in %{agreeing} of the %{years} years that several assess.
    fr: Les méthodes s’accordent toutes pour %{agreeing} des %{years} années que plusieurs évaluent.
