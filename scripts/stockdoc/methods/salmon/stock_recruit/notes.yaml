note:
  undefined_benchmarks:
    en: "%{count} of %{total} draws (%{percent}%) have no benchmarks, because productivity is not above replacement or β is not positive. Benchmark estimates describe the other draws; the profiles count these as overfished."
    fr: "Tirages sans points de référence, la productivité n’excédant pas le remplacement ou β n’étant pas positif : %{count} sur %{total} (%{percent} %). Les points de référence décrivent les autres tirages; les profils comptent ceux-ci comme surexploités."
  low_contrast:
    en: The contrast in spawners is below %{limit}, so the data say little about density dependence.
    fr: Le contraste des géniteurs est inférieur à %{limit}; les données renseignent donc peu sur la dépendance à la densité.
  failed_checks:
    en: "Posterior predictive checks with a p-value near 0 or 1: %{count} of %{total}."
    fr: "Vérifications prédictives a posteriori dont la valeur de p est proche de 0 ou de 1 : %{count} sur %{total}."
