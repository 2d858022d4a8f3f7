title: {en: Trawl surveys, fr: Relevés au chalut}

quantity:
  biomass: {en: Survey biomass, fr: Biomasse du relevé}
  cv_bootstrap: {en: "Bootstrap %{term.cv}", fr: "%{term.cv} bootstrap"}
  positive_share: {en: Share of tows with a catch, fr: Part des traits avec prises}
  tows: {en: Tows, fr: Traits}

header:
  survey: {en: Survey, fr: Relevé}
  biomass: {en: Biomass (t), fr: Biomasse (t)}
  bootstrap: Bootstrap
  positive_share: {en: Tows with a catch, fr: Traits avec prises}
  filled_distance: {en: Distance from speed and duration, fr: Distance tirée de la vitesse et de la durée}
  filled_doorspread: {en: Door spread filled in, fr: Écartement des panneaux imputé}

axis:
  depth: {en: Depth (m), fr: Profondeur (m)}
  latitude: Latitude
  longitude: Longitude

legend:
  tow: {en: Tow, fr: Trait}
  density: {en: Density, fr: Densité}

caption:
  filled:
    en: Tows whose swept area rests on a value that was filled in.
    fr: Traits dont la superficie balayée repose sur une valeur imputée.
  biomass:
    en: Swept-area biomass, with bootstrap intervals.
    fr: Biomasse estimée d’après la superficie balayée, avec les intervalles bootstrap.
  index:
    en: "%{survey}: swept-area biomass with its analytic %{term.cv}, and the bootstrap’s results."
    fr: "%{survey} : biomasse d’après la superficie balayée, %{term.cv} analytique et résultats du bootstrap."
  tows:
    en: "%{survey}: tows used in each stratum, whose area in km^2^ is in brackets."
    fr: "%{survey} : traits retenus dans chaque strate, dont la superficie en km^2^ figure entre parenthèses."
  positive:
    en: The share of tows that caught the species, by region where a survey has several.
    fr: Part des traits ayant capturé l’espèce, par région lorsque le relevé en compte plusieurs.
  depths:
    en: Catch by year and by band of %{width} m. A circle’s area is its catch, on each panel’s own scale.
    fr: Prises par année et par tranche de %{width} m. L’aire d’un cercle représente ses prises, à l’échelle propre à chaque graphique.
  maps:
    en: "%{survey}: positions of tows. A circle’s area is the density, of which the greatest is %{greatest} kg/km^2^."
    fr: "%{survey} : position des traits. L’aire d’un cercle représente la densité, dont le maximum est de %{greatest} kg/km^2^."

alt:
  biomass:
    en: The estimates range from %{low} to %{high} tonnes.
    fr: Les estimations vont de %{low} à %{high} tonnes.
  positive:
    en: Overall, %{share} of tows had a catch.
    fr: Au total, %{share} des traits ont donné des prises.
  depths:
    en: The catch is greatest near %{peak} m.
    fr: Les prises sont maximales vers %{peak} m.
  maps:
    en: One small map for each year, with %{count} tows in all.
    fr: Une petite carte par année, pour un total de %{count} traits.
