note:
  undefined_draws:
    en: "%{count} of %{total} draws (%{percent}%) lack a benchmark, because productivity is not above replacement. Benchmark estimates describe the other draws."
    fr: "Tirages sans point de référence, la productivité n’excédant pas le remplacement : %{count} sur %{total} (%{percent} %). Les estimations décrivent les autres tirages."
