title: {en: Maturity, fr: Maturité}

ogive:
  logistic: {en: logistic, fr: logistique}
  logistic_least_squares: {en: logistic by least squares, fr: logistique par moindres carrés}
  half_normal: {en: half-normal, fr: demi-normale}

quantity:
  a50: a~50~
  a95: a~95~
  l50: L~50~
  l95: L~95~
  nu: ν
  rho: ρ

header:
  fish: {en: Fish, fr: Poissons}

axis:
  mature: {en: Proportion mature, fr: Proportion de poissons matures}

caption:
  ogives:
    en: Where 50% and 95% of fish are mature, by each ogive.
    fr: Valeurs auxquelles 50 % et 95 % des poissons sont matures, selon chaque ogive.
  curves:
    en: Observed proportions mature, with larger dots for more fish, and the fitted ogives.
    fr: Proportions observées de poissons matures, les points étant d’autant plus gros que les poissons sont nombreux, et ogives ajustées.
  shares:
    en: "%{group}: observed and fitted proportions mature."
    fr: "%{group} : proportions de poissons matures, observées et ajustées."

alt:
  curves:
    en: "%{group}: half are mature at %{half}."
    fr: "%{group} : la moitié sont matures à %{half}."
