# Words that the age-structured methods share.
of_sex:
  female: {en: females, fr: femelles}
  male: {en: males, fr: mâles}
  both: {en: both sexes, fr: deux sexes}
from_age: {en: "%{sex} from age %{age}", fr: "%{sex} dès l’âge %{age}"}
at_age: {en: "age %{age}", fr: "âge %{age}"}
f_at_spr: {en: "F~%{n}%~", fr: "F~%{n} %~"}

unit_long:
  tonnes: tonnes
  kg: {en: kilograms, fr: kilogrammes}
  thousands: {en: thousand fish, fr: milliers de poissons}
  fish: {en: fish, fr: poissons}

unit:
  tonnes: t
  kg: kg
  thousands: {en: thousands, fr: milliers}
  fish: {en: fish, fr: poissons}

quantity:
  ln_r0: ln R~0~
  steepness: h
  sigma_r: σ~R~
  m: M
  ln_mean: {en: Log mean recruitment, fr: Log du recrutement moyen}
  ln_initial: {en: Log initial recruitment, fr: Log du recrutement initial}
  total_precision: φ
  observation_share: ρ
  sigma_index: σ~I~
  msy_numbers: {en: "%{term.msy} in fish", fr: "%{term.msy} en poissons"}
  n_msy: N~%{term.msy}~
  e_msy: E~%{term.msy}~
  m_offset: Δln M
  growth_k: k
  growth_linf: L~∞~
  growth_t0: t~0~
  growth_length_young: L~1~
  growth_length_old: L~2~
  growth_cv_young: CV~1~
  growth_cv_old: CV~2~
  growth_k_offset: Δln k
  growth_linf_offset: Δln L~∞~
  growth_t0_offset: Δln t~0~
  growth_length_young_offset: Δln L~1~
  growth_length_old_offset: Δln L~2~
  growth_cv_young_offset: Δln CV~1~
  growth_cv_old_offset: Δln CV~2~
  length_at: {en: Length at age, fr: Longueur à l’âge}
  weight_a: {en: Coefficient of weight, fr: Coefficient du poids}
  weight_b: {en: Exponent of weight, fr: Exposant du poids}
  initial_f: {en: Initial rate of fishing, fr: Taux de pêche initial}
  sel_l50: L~50~
  sel_l50_offset: ΔL~50~
  sel_height: {en: Height, fr: Hauteur}
  sel_step: {en: Step, fr: Pas}
  ln_q: ln q
  extra_sd: {en: Extra SD, fr: Écart-type ajouté}
  length_ln_theta: ln θ~L~
  sel_a50: a~50~
  sel_spread: δ
  sel_peak: μ
  sel_ascending: v~L~
  sel_descending: v~R~
  sel_plateau: b~P~
  sel_initial: b~I~
  sel_final: b~F~
  sel_a50_offset: Δa~50~
  sel_spread_offset: Δδ
  sel_peak_offset: Δμ
  sel_ascending_offset: Δv~L~
  sel_descending_offset: Δv~R~
  sel_plateau_offset: Δb~P~
  sel_initial_offset: Δb~I~
  sel_final_offset: Δb~F~
  ln_theta: ln θ
  catchability: q
  ssb: B
  ssb0: B~0~
  ssb_unfished: {en: Unfished B, fr: B sans pêche}
  ssb_msy: B~%{term.msy}~
  depletion: B/B~0~
  ssb_over_ssb_msy: B/B~%{term.msy}~
  ssb_msy_over_ssb0: B~%{term.msy}~/B~0~
  msy: "%{term.msy}"
  u: u
  u_msy: u~%{term.msy}~
  u_over_u_msy: u/u~%{term.msy}~
  u_max: u~max~
  f: F
  f_msy: F~%{term.msy}~
  f_over_f_msy: F/F~%{term.msy}~
  fishery_f: F
  f_recent: {en: Recent F, fr: F récent}
  f_spr: {en: F at a spawning potential, fr: F selon le potentiel reproducteur}
  f_01: {en: F~0.1~, fr: "F~0,1~"}
  f_ratio: {en: F over its reference, fr: F rapporté à sa référence}
  f_ratio_given: {en: F over a given reference, fr: F rapporté à une référence donnée}
  spawners: {en: Spawners, fr: Géniteurs}
  spawners_unfished: {en: Unfished spawners, fr: Géniteurs sans pêche}
  spawner_change: {en: Change in spawners, fr: Variation des géniteurs}
  total_biomass: {en: Total biomass, fr: Biomasse totale}
  recruits: {en: Recruits, fr: Recrues}
  deviation: {en: Recruitment deviation, fr: Écart de recrutement}
  francis_weight: {en: Francis weight, fr: Poids de Francis}
  length_francis_weight: {en: Francis weight of lengths, fr: Poids de Francis des longueurs}
  nll_ages: {en: Ages, fr: Âges}
  nll_lengths: {en: Lengths, fr: Longueurs}
  nll_mean_lengths: {en: Length at age, fr: Longueur selon l’âge}
  nll_equilibrium_catch: {en: Equilibrium catch, fr: Prises à l’équilibre}
  nll_environment: {en: Environment, fr: Environnement}
  nll_recruitment: {en: Recruitment, fr: Recrutement}
  nll_late_recruitment: {en: Late recruitment, fr: Recrutement récent}
  nll_shortfall: {en: Catch, fr: Prises}
  p_above_lrp: P(B > %{term.lrp})
  p_above_usr: P(B > %{term.usr})
  p_above_ssb_msy: P(B > B~%{term.msy}~)
  p_above_current: {en: P(B > current B), fr: P(B > B actuelle)}
  p_above_depletion_N: {en: "P(B > %{n}% of B~0~)", fr: "P(B > %{n} % de B~0~)"}
  p_u_below_u_msy: P(u < u~%{term.msy}~)
  p_u_below_current: {en: P(u < current u), fr: P(u < u actuel)}

axis:
  catch: {en: Catch (t), fr: Prises (t)}
  biomass: {en: Biomass (t), fr: Biomasse (t)}
  ssb: {en: Spawning biomass (t), fr: Biomasse reproductrice (t)}
  depletion: "%{quantity.depletion}"
  ssb_over_ssb_msy: "%{quantity.ssb_over_ssb_msy}"
  u: {en: Exploitation rate, fr: Taux d’exploitation}
  u_over_u_msy: "%{quantity.u_over_u_msy}"
  f: {en: Fishing mortality, fr: Mortalité par pêche}
  f_over_f_msy: "%{quantity.f_over_f_msy}"
  length: {en: Length, fr: Longueur}
  female_share: {en: Females’ share of the catch, fr: Part des femelles dans les prises}
  recruits: {en: Recruits (thousands), fr: Recrues (milliers)}
  deviation: "%{quantity.deviation}"
  bias_adjustment: {en: Share of the bias adjustment, fr: Part de la correction du biais}
  weight: {en: Weight (kg), fr: Poids (kg)}
  maturity: {en: Maturity, fr: Maturité}
  selectivity: {en: Selectivity, fr: Sélectivité}
  ageing_error: {en: SD of the age read, fr: Écart-type de l’âge lu}
  environment: {en: Environmental index, fr: Indice environnemental}
