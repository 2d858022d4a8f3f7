note:
  incomplete_broods:
    en: The broods of %{years} lack spawners or recruits, so they do not inform the curve.
    fr: Il manque les géniteurs ou les recrues des cohortes de %{years}, qui ne servent donc pas à ajuster la courbe.
