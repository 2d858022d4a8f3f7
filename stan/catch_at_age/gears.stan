// Each fleet's selectivity, and each gear's selected share and selected weight of every age.
array[n_fleets] vector[n_cells] by_age = reach;
array[n_fleets * n_sexes * (n_lengths > 0)] vector[n_lengths] by_length;
for (f in 1:n_fleets) {
  for (sex in 1:n_sexes) {
    int a = (sex - 1) * n_ages;
    int k = (f - 1) * n_sexes + sex;
    vector[6] p = value[selectivity_at[f]] + value[offset_at[f, sex]];
    real height = height_at[f, sex] > 1 ? value[height_at[f, sex]] : 1;
    if (at_length[f]) {
      by_length[k] = form[f] == 1
        ? height * logistic_selectivity(lengths, p[1], p[2])
        : double_normal_at_length(lengths, bin_width, first_length[f], p, selectivity_has[f],
                                  height);
    } else {
      vector[n_ages] curve;
      if (form[f] == 1) {
        curve = height * logistic_selectivity(ages, p[1], p[2]);
      } else if (form[f] == 2) {
        curve = double_normal_selectivity(ages, 1, p, selectivity_has[f], height);
      } else {
        vector[n_ages] steps = value[step_at[f]];
        curve = height * random_walk_selectivity(steps);
      }
      by_age[f, (a + 1):(a + n_ages)] = reach[f, (a + 1):(a + n_ages)] .* curve;
      if (n_lengths > 0) {
        by_length[k] = rep_vector(1, n_lengths);
      }
    }
    if (reporting && report && n_lengths > 0) {
      length_selectivity[((k - 1) * n_lengths + 1):(k * n_lengths)] = by_length[k];
    }
  }
  if (mean_of_one[f]) {
    vector[n_cells] unscaled = by_age[f];
    by_age[f] = unscaled / mean(unscaled);
  }
}

array[n_gears] vector[n_cells] selected;
array[n_gears] vector[n_cells] weighed;
for (g in 1:n_gears) {
  int f = gear_fleet[g];
  vector[n_cells] share = by_age[f];
  vector[n_cells] weight = given_weight[g];
  int sized = weighs_by_length && (at_length[f] || estimates_growth);
  for (sex in 1:n_sexes) {
    int a = (sex - 1) * n_ages;
    int l = (sex - 1) * n_lengths;
    int k = (f - 1) * n_sexes + sex;
    if (at_length[f]) {
      share[(a + 1):(a + n_ages)] .*= key[gear_key[g] + sex - 1] * by_length[k];
    }
    if (sized) {
      weight[(a + 1):(a + n_ages)] = key[gear_key[g] + sex - 1]
                                     * (by_length[k] .* weight_at_length[(l + 1):(l + n_lengths)]);
    }
  }
  selected[g] = share;
  weighed[g] = weight .* (sized ? by_age[f] : share);
  if (g <= n_fleets) {
    selectivity[:, g] = share;
  }
}
array[n_fisheries] vector[n_cells] per_catch;  // in the unit of the fishery's catch
for (f in 1:n_fisheries) {
  selected_weight[:, f] = weighed[f];
  per_catch[f] = in_numbers[f] ? selected[f] : weighed[f];
}
