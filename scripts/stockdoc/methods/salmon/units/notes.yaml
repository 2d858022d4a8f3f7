note:
  undefined_draws:
    en: "%{count} of %{total} draws (%{percent}%) lack a benchmark, because productivity is not above replacement. Benchmark estimates describe the other draws."
    fr: "Tirages sans point de référence, la productivité n’excédant pas le remplacement : %{count} sur %{total} (%{percent} %). Les estimations décrivent les autres tirages."
  units_left_out:
    en: "The units that are left out (%{units}) have %{percent}% of the spawners in the data."
    fr: "Les unités écartées (%{units}) représentent %{percent} % des géniteurs dans les données."
