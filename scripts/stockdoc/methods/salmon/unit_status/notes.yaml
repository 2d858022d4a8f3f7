note:
  without_benchmarks:
    en: "%{unit} has no lower benchmark."
    fr: "Unité sans point de référence inférieur : %{unit}."
  never_assessed:
    en: "%{unit} has no status in any year: its series is too short or too broken for the metrics that apply to it."
    fr: "%{unit} n’a d’état pour aucune année : sa série est trop courte ou trop lacunaire pour les paramètres qui s’y appliquent."
