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

note:
  fleet_ends:
    en: "The catches of %{fleet} end in %{year}, and are taken as 0 afterwards. Give its later catches, even if they are 0."
    fr: "Les prises de %{fleet} s’arrêtent en %{year} et sont ensuite tenues pour nulles. Fournir ses prises ultérieures, même nulles."
