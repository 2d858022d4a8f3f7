# Words that the data-limited methods share.
quantity:
  k: K
  m: M
  msy: "%{term.msy}"
  n_msy: "N~%{term.msy}~"
  b_msy: "B~%{term.msy}~"
  f_msy: "F~%{term.msy}~"
  e_msy: "E~%{term.msy}~"
  n_over_n_msy: "N/N~%{term.msy}~"
  b_over_b_msy: "B/B~%{term.msy}~"
  f_over_f_msy: "F/F~%{term.msy}~"
  abundance: {en: Abundance, fr: Abondance}
  biomass: {en: Biomass, fr: Biomasse}
  catch: {en: Catch, fr: Prises}

unit:
  fish: {en: fish, fr: poissons}
  thousands: {en: thousand fish, fr: milliers de poissons}
  kg: kg
  tonnes: t
