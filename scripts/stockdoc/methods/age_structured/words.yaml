# Words that the age-structured methods share.
of_sex:
  female: {en: females, fr: femelles}
  male: {en: males, fr: mâles}
  both: {en: both sexes, fr: deux sexes}
from_age: {en: "%{sex} from age %{age}", fr: "%{sex} dès l’âge %{age}"}

unit:
  tonnes: t
  kg: kg
  thousands: {en: thousands, fr: milliers}
  fish: {en: fish, fr: poissons}

zone:
  critical: {en: critical, fr: critique}
  cautious: {en: cautious, fr: de prudence}
  healthy: {en: healthy, fr: saine}

quantity:
  ln_r0: ln R~0~
  steepness: h
  sigma_r: σ~R~
  m: M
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
  lrp: "%{term.lrp}"
  usr: "%{term.usr}"
  total_biomass: {en: Total biomass, fr: Biomasse totale}
  recruits: {en: Recruits, fr: Recrues}
  deviation: {en: Recruitment deviation, fr: Écart de recrutement}
  francis_weight: {en: Francis weight, fr: Poids de Francis}
  nll_total: Total
  nll_index: Indices
  nll_ages: {en: Ages, fr: Âges}
  nll_environment: {en: Environment, fr: Environnement}
  nll_recruitment: {en: Recruitment, fr: Recrutement}
  nll_late_recruitment: {en: Late recruitment, fr: Recrutement récent}
  nll_shortfall: {en: Catch not taken, fr: Prises non réalisées}
  nll_priors: {en: Priors, fr: Lois a priori}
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
  u_before: {en: "%{quantity.u_over_u_msy} in the year before", fr: "%{quantity.u_over_u_msy} de l’année précédente"}
  recruits: {en: Recruits (thousands), fr: Recrues (milliers)}
  deviation: "%{quantity.deviation}"
  bias_adjustment: {en: Share of the bias adjustment, fr: Part de la correction du biais}
  weight: {en: Weight (kg), fr: Poids (kg)}
  maturity: {en: Maturity, fr: Maturité}
  selectivity: {en: Selectivity, fr: Sélectivité}
  ageing_error: {en: SD of the age read, fr: Écart-type de l’âge lu}
  environment: {en: Environmental index, fr: Indice environnemental}
