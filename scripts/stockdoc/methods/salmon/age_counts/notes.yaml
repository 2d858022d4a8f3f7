note:
  source_without_weight:
    en: In %{years}, a source has ages but no abundance to weight them by, so it was left out.
    fr: En %{years}, une source a des âges, mais pas d’abondance pour les pondérer; elle a donc été omise.
