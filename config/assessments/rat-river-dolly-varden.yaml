# yaml-language-server: $schema=../assessment.schema.json
# Zhu et al. (2025). resources/rat-river-dolly-varden/sources.yaml gives each table's origin.
format_version: 1
stock: {en: Rat River Dolly Varden, fr: Dolly Varden de la rivière aux Rats}
title:
  en: Sustainable harvest of Rat River Dolly Varden, rebuilt in part from published tables
  fr: Récolte durable du Dolly Varden de la rivière aux Rats, reconstituée en partie à partir de tableaux publiés
original:
  citation:
    en: >-
      Zhu, X., Gallagher, C.P. and Howland, K.L. 2025. Application of Multimodel Approach to
      Assessing the Stock Status of Anadromous Dolly Varden (Salvelinus malma malma) from the Rat
      River, Northwest Territories, Canada. DFO Can. Sci. Advis. Sec. Res. Doc. 2025/050. iv + 65 p.
    fr: >-
      Zhu, X., Gallagher, C.P. et Howland, K.L. 2025. Application de l’approche multimodèle à
      l’évaluation de l’état des stocks de Dolly Varden anadrome (Salvelinus malma malma) de la
      rivière aux Rats, Territoires du Nord-Ouest, Canada. Secr. can. des avis sci. du MPO. Doc. de
      rech. 2025/050. iv + 69 p.
  values: published/values.csv
  inventory: published/inventory.yaml
prepared: [catch.csv, sets.csv, reconstructed_index.csv, length_weight.csv, growth.csv, traits.csv]

analyses:
  natural_mortality:
    method: natural_mortality
    inputs: {growth: traits.csv}  # with the inferred t0 of the prepare script
    groups: &sexes
      male:
      female:
      all: {label: {en: All fish, fr: Tous les poissons}}
    estimators: [chen_watanabe, gislason, lorenzen]
    ages: [1, 16]
    scenarios:
      printed_t0:
        label: {en: "t₀ = 0, as printed", fr: "t₀ = 0, comme imprimé"}
        groups: {male: {t0: 0}, female: {t0: 0}, all: {t0: 0}}

  # What is marked inferred was chosen to match Table 13, so agreement with it is a calibration.
  dbsra:
    method: dbsra
    inputs: {catch: catch.csv}
    catch_unit: fish
    natural_mortality: {mean_lognormal: [0.29, 0.42]}  # the SD is inferred; the text gives 0.2
    f_msy_over_m: {mean_lognormal: [0.8, 0.2]}
    peak: {mean_beta: [0.4, 0.05], stretch: [0.05, 0.95], sd_before_stretch: true}  # inferred
    # Inferred, but for the limits.
    fraction_lost: {mean_beta: [0.6, 0.1], stretch: [0.01, 0.99], sd_before_stretch: true}
    depletion_year: 2000  # inferred
    maturity_age: 6  # inferred
    mortality_term: true  # inferred; Table 4 lacks it
    dcac_years: [1991, 2005]  # the authors' choice
    ratios_of_summaries: true  # inferred, for Figure 22
    draws: 100000
    scenarios:
      no_mortality_term:
        label: {en: No mortality term, fr: Sans terme de mortalité}
        comparison: &printed
          en: Settings that the original’s text suggests, one at a time
          fr: Réglages que suggère le texte de l’original, un à la fois
        mortality_term: false
      narrow_m:
        label: {en: Log SD of M 0.2, fr: "Écart-type de ln M de 0,2"}
        comparison: *printed
        natural_mortality: {mean_lognormal: [0.29, 0.2]}
      share_left:
        label: {en: 60% left in 2000, fr: 60 % restant en 2000}
        comparison: *printed
        fraction_lost: {mean_beta: [0.4, 0.1], stretch: [0.01, 0.99], sd_before_stretch: true}
      depleted_in_2014:
        label: {en: 60% lost in 2014, fr: 60 % perdu en 2014}
        comparison: *printed
        depletion_year: 2014
      mature_at_7:
        label: {en: Mature at 7, fr: Maturité à 7 ans}
        comparison: &other
          en: Another age at maturity, and no reproduction options
          fr: Autre âge à la maturité, et sans les options de reproduction
        maturity_age: 7
      # The stated SDs hold after stretching, and DCAC covers the years of the decline.
      corrected:
        label: {en: Corrected, fr: Corrigé}
        comparison: *other
        peak: {mean_beta: [0.4, 0.05], stretch: [0.05, 0.95]}
        fraction_lost: {mean_beta: [0.6, 0.1], stretch: [0.01, 0.99]}
        dcac_years: null

  # The three models' results are those printed in Table 15. None is fitted here.
  model_average:
    method: model_average
    title: {en: Average of the printed results, fr: Moyenne des résultats imprimés}
    label: {en: Inverse variance, fr: Inverse de la variance}
    inputs: {declared: printed_models.csv}
    models:
      dbsra: {label: {en: DB-SRA, fr: ARSE}}
      surplus_production: {label: {en: Surplus production, fr: Production excédentaire}}
      catch_at_age: {label: {en: Catch-at-age, fr: Prises selon l’âge}}
    quantities:
      msy: {unit: fish}
      n_msy: {unit: fish}
      f_msy:
      e_msy:
      m:
      # Only the catch-at-age model gives weights.
      msy_weight: {unit: kg}
      b_msy: {unit: kg}
      msy_spawners: {unit: kg, label: {en: MSY of spawners, fr: RMD des géniteurs}}
      ssb_msy: {unit: kg}
    scenarios:
      as_published:
        label: {en: As published, fr: Comme publié}
        rule: inverse_sd  # inferred; the authors' text describes the base case's rule

  reconstructed_index:
    method: series
    title: {en: Reconstructed index, fr: Indice reconstitué}
    appendix: true
    inputs: {tables: {index: reconstructed_index.csv}}
    origin:
      en: This index is reconstructed from printed coefficients. It is not the original’s.
      fr: Cet indice est reconstitué à partir de coefficients imprimés. Ce n’est pas celui de l’original.
    series:
      index: {table: index, value: index, label: {en: Reconstructed index, fr: Indice reconstitué}}
    figures:
      index:
        caption: {en: Catch rate in the monitored nets., fr: Taux de capture dans les filets suivis.}
        axis: {en: Fish per set, fr: Poissons par calée}
        style: lines
        tabulate: true
        panels: [{series: [index]}]

  # An illustration. The authors print neither their index nor their priors, so these are ours.
  surplus_production:
    method: surplus_production
    title:
      en: Surplus production on the reconstructed index
      fr: Production excédentaire sur l’indice reconstitué
    experiment: true
    inputs:
      catch: catch.csv
      indices: reconstructed_index.csv
      natural_mortality: {from: {analysis: natural_mortality, table: mortality}}
    catch_unit: fish
    indices:
      gillnets:
        label: {en: Gillnets, fr: Filets}
        reconstructed: true
        observation_sd: {lognormal: [-0.9, 0.7]}
    first_year: 1996  # the authors' choice
    initial_depletion: {lognormal: [-0.35, 0.3]}  # ten years of harvest come before it
    r: {lognormal: [-1.2, 0.5]}  # these two are wide, and centred near what DB-SRA implies
    k: {lognormal: [10, 0.7]}
    process_sd: {lognormal: [-2.1, 0.4]}  # nearer to 0, transitions diverge
    sampler: {adapt_delta: 0.995, draws: 1000}
    projection: {catches: [0, 500, 1000, 1500, 2000]}
    scenarios:
      larger_k:
        label: {en: Prior of K doubled, fr: Loi a priori de K doublée}
        k: {lognormal: [10.693, 0.7]}

  records:
    method: series
    title: {en: Harvest and monitoring, fr: Récolte et suivi}
    appendix: true
    inputs: {tables: {harvest: raw/harvest.csv, sets: sets.csv, samples: samples.csv}}
    origin:
      en: The counts are those of the original’s Tables 3, 8 and 9. We computed the percentages.
      fr: Les effectifs sont ceux des tableaux 3, 8 et 9 de l’original. Nous avons calculé les pourcentages.
    series:
      harvest: {table: harvest, value: harvest_total, label: Total}
      gwichin: {table: harvest, value: gwichin_delta, label: {en: "Gwich’in, delta", fr: "Gwich’in, delta"}}
      aklavik: {table: harvest, value: aklavik_inuvialuit, label: {en: "Inuvialuit, Aklavik", fr: "Inuvialuit, Aklavik"}}
      shingle_share:
        table: harvest
        value: shingle_point_rat_river_share
        label: {en: "Shingle Point, this stock", fr: "Pointe Shingle, ce stock"}
      unspecified: {table: harvest, value: unspecified, label: {en: Unspecified, fr: Non précisé}}
      shingle:
        table: harvest
        value: shingle_point_total
        label: {en: "Shingle Point, all stocks", fr: "Pointe Shingle, tous les stocks"}

      sets_be: {table: sets, value: total_sets, where: {site: BE}, label: &be Big Eddy}
      sets_dc: {table: sets, value: total_sets, where: {site: DC}, label: &dc Destruction City}
      sets_rr: {table: sets, value: total_sets, where: {site: RR}, label: &rr {en: River mouth, fr: Embouchure}}
      empty_be: {table: sets, value: zero_catch_sets, where: {site: BE}, label: *be}
      empty_dc: {table: sets, value: zero_catch_sets, where: {site: DC}, label: *dc}
      empty_rr: {table: sets, value: zero_catch_sets, where: {site: RR}, label: *rr}
      percent_be: {table: sets, value: percent, where: {site: BE}, label: *be}
      percent_dc: {table: sets, value: percent, where: {site: DC}, label: *dc}
      percent_rr: {table: sets, value: percent, where: {site: RR}, label: *rr}
      percent_all: {table: sets, value: percent, where: {site: all}, label: {en: All sites, fr: Tous les sites}}

      sampled: {table: samples, value: total, label: Total}
      gillnet_be: {table: samples, value: gillnet_be, label: {en: "Gillnet, Big Eddy", fr: "Filet, Big Eddy"}}
      gillnet_dc: {table: samples, value: gillnet_dc, label: {en: "Gillnet, Destruction City", fr: "Filet, Destruction City"}}
      gillnet_rr: {table: samples, value: gillnet_rr, label: {en: "Gillnet, river mouth", fr: "Filet, embouchure"}}
      angling: {table: samples, value: angling, label: {en: Angling, fr: Ligne}}
      electrofishing: {table: samples, value: electrofishing, label: {en: Electric fishing, fr: Pêche électrique}}
      seine: {table: samples, value: seine, label: {en: Seine, fr: Senne}}
      fyke_net: {table: samples, value: fyke_net, label: {en: Fyke net, fr: Verveux}}
    figures:
      harvest:
        caption: {en: "Subsistence harvest, in fish.", fr: "Récolte de subsistance, en nombre de poissons."}
        axis: &fish {en: Fish, fr: Poissons}
        style: bars
        tabulate: true
        panels:
          - {series: [harvest], title: {en: "Total, as the models use it", fr: Total utilisé par les modèles}}
          - series: [gwichin, aklavik, shingle_share, unspecified]
            title: {en: By fishery, fr: Par pêche}
          - series: [shingle]
            title: {en: The mixed-stock fishery on the coast, fr: Pêche côtière de stocks mélangés}
      sets:
        caption: {en: "Gillnet sets monitored, by site.", fr: "Calées de filet maillant suivies, par site."}
        axis: &sets {en: Sets, fr: Calées}
        style: bars
        tabulate: true
        panels: [{series: [sets_be, sets_dc, sets_rr]}]
      empty:
        caption: {en: "Sets that caught no Dolly Varden, by site.", fr: "Calées sans Dolly Varden, par site."}
        axis: *sets
        style: bars
        tabulate: true
        panels: [{series: [empty_be, empty_dc, empty_rr]}]
      percent:
        caption: {en: Percentage of sets that caught no Dolly Varden., fr: Pourcentage de calées sans Dolly Varden.}
        axis: {en: Empty sets (%), fr: Calées vides (%)}
        style: lines
        tabulate: true
        panels: [{series: [percent_all, percent_be, percent_dc, percent_rr]}]
      samples:
        caption: {en: "Fish sampled, by gear.", fr: "Poissons échantillonnés, par engin."}
        axis: *fish
        style: bars
        tabulate: true
        panels:
          - {series: [sampled], title: {en: All gears, fr: Tous les engins}}
          - series: [gillnet_rr, gillnet_be, gillnet_dc, seine, fyke_net, electrofishing, angling]
            title: {en: By gear, fr: Par engin}

  length_weight:
    method: length_weight
    appendix: true
    inputs: {curves: length_weight.csv}
    groups: *sexes
    length_unit: mm
    weight_unit: g
    longest: 770

  growth:
    method: growth
    appendix: true
    inputs: {curves: growth.csv}
    groups: *sexes
    length_unit: mm
    oldest: 16
