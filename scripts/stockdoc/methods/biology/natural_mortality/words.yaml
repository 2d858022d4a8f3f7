title: {en: Natural mortality, fr: Mortalité naturelle}

quantity:
  m: {en: Adopted M, fr: M retenue}
  m_at_age: M
  generation_time: {en: Generation time, fr: Durée de génération}
  m_one_percent: {en: 1% survival, fr: Survie de 1 %}
  m_five_percent: {en: 5% survival, fr: Survie de 5 %}
  m_hewitt_hoenig: Hewitt-Hoenig
  m_hamel: Hamel
  m_then_age: {en: Then (age), fr: Then (âge)}
  m_then_growth: {en: Then (growth), fr: Then (croissance)}
  m_chen_watanabe: Chen-Watanabe
  m_gislason: Gislason
  m_lorenzen: Lorenzen
  m_peterson_wroblewski: Peterson-Wroblewski
  max_age: t~max~
  linf: L∞ (cm)
  k: K
  t0: t~0~
  winf: W∞ (kg)
  b: b
  k_weight: K~W~
  t0_weight: t~0,W~
  a50: a~50~

axis:
  mortality: {en: Natural mortality per year, fr: Mortalité naturelle annuelle}

caption:
  traits:
    en: The life history behind the estimates of natural mortality.
    fr: Traits d’histoire de vie servant à estimer la mortalité naturelle.
  rates:
    en: Natural mortality per year, by estimator.
    fr: Mortalité naturelle annuelle selon l’estimateur.
  by_age:
    en: "%{group}: natural mortality per year, by age."
    fr: "%{group} : mortalité naturelle annuelle selon l’âge."
  ages:
    en: Natural mortality at age, by estimator.
    fr: Mortalité naturelle selon l’âge et l’estimateur.
  weights:
    en: The weight at age from which mortality is estimated.
    fr: Poids selon l’âge servant à estimer la mortalité.

alt:
  ages:
    en: The adopted rate ranges from %{low} to %{high} per year.
    fr: Le taux retenu va de %{low} à %{high} par an.
  weights:
    en: The highest curve levels off at %{high} kg.
    fr: La courbe la plus haute plafonne à %{high} kg.
