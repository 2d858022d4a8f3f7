# Words that all salmon methods share.
term:
  s_msy: "S~%{term.msy}~"
  u_msy: "U~%{term.msy}~"
  s_gen: {en: S~gen~, fr: S~gén~}
  s_max: S~max~
  s_eq: {en: S~eq~, fr: S~éq~}

quantity:
  spawners: {en: Spawners, fr: Géniteurs}
  recruits: {en: Recruits, fr: Recrues}
  generational_spawners: {en: Generational mean, fr: Moyenne générationnelle}
  alpha: α
  ln_alpha: ln α
  beta: β
  sigma_r: σ~R~
  s_msy: "%{term.s_msy}"
  s_gen: "%{term.s_gen}"
  s_msy_80: {en: "0.8 %{term.s_msy}", fr: "0,8 %{term.s_msy}"}

state:
  red: {en: Red, fr: Rouge}
  amber: {en: Amber, fr: Ambre}
  green: {en: Green, fr: Vert}

header:
  brood_year: {en: Brood year, fr: Année d’éclosion}
  spawners: "%{quantity.spawners}"
  recruits: "%{quantity.recruits}"
