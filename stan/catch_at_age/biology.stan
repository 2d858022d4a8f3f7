// Natural mortality, and whatever depends on estimated growth.
mortality = value[mortality_at];
if (max(mortality_offset_at) > 1) {
  mortality .*= exp(value[mortality_offset_at]);
}
vector[n_cells] natural_survival = exp(-mortality);
vector[n_cells] half_survival = exp(-mortality / 2);

array[n_keys] matrix[n_ages, n_lengths] key = given_key;
if (estimates_growth) {
  for (sex in 1:n_sexes) {
    vector[6] curve = value[growth_at[sex]] .* exp(value[growth_offset_at[sex]]);
    real plus = plus_group_gap(curve[1], plus_share, plus_is_linear, ages[n_ages]);
    for (t in 1:(n_keys %/% n_sexes)) {
      int k = (t - 1) * n_sexes + sex;
      key[k] = age_length_key(curve, growth_ages[sex], ages + key_time[k], plus, edges);
    }
    int a = (sex - 1) * n_ages;
    int l = (sex - 1) * n_lengths;
    vector[n_lengths] heavy = weight_at_length[(l + 1):(l + n_lengths)];
    vector[n_lengths] mature = mature_at_length[(l + 1):(l + n_lengths)];
    maturity[(a + 1):(a + n_ages)] = mature_at_age[(a + 1):(a + n_ages)] .* (key[sex] * mature);
    if (weighs_by_length) {
      start_weight[(a + 1):(a + n_ages)] = key[sex] * heavy;
    }
    if (sex == 1 && spawns_by_weight) {
      fecundity[1:n_ages] = weighs_by_length
        ? mature_at_age[1:n_ages] .* (key[spawning_key] * (mature .* heavy))
        : maturity[1:n_ages] .* given_spawning_weight;
    }
  }
}
