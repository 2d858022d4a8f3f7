note:
  dropout_taken_as_known:
    en: The dropout rate for %{years} has no sample size, so its error is not in the corrected estimates.
    fr: Le taux de décrochage de %{years} n’a pas de taille d’échantillon; son erreur est donc absente des estimations corrigées.
