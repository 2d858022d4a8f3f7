// Compositions, by the way that they are read, so that stanli keeps one copy of each matrix.
array[2] vector[n_fleets] squares = rep_array(rep_vector(0, n_fleets), 2);  // lengths, then ages
for (way in (1 - n_binnings):n_ageings) {
  int by_ages = way > 0;
  int n_bins = by_ages ? n_age_bins : n_length_bins;
  matrix[n_bins, by_ages ? n_ages : n_lengths] reading;
  if (by_ages) {
    reading = ageing[way];
  } else {
    reading = binning[1];
  }
  for (i in 1:n_samples) {
    if (sample_ageing[i] == way) {
      #include catch_at_age/fit_sample.stan
    }
  }
}
for (f in 1:n_fleets) {
  if (freedom[1, f] > 0) {
    nll_lengths[f] += logistic_weight[1, f] * log(squares[1, f] / freedom[1, f]);
  }
  if (freedom[2, f] > 0) {
    nll_ages[f] += logistic_weight[2, f] * log(squares[2, f] / freedom[2, f]);
  }
}

// Mean lengths at the age read, from the first three moments of the selected lengths.
for (i in 1:n_sets) {
  int g = set_gear[i];
  int f = gear_fleet[g];
  int first = means_before[i] + 1;
  int last = means_before[i + 1];
  vector[n_cells] met = view[set_view[i]] .* by_age[f];
  array[3] vector[last - first + 1] moment;
  for (power in 1:3) {
    vector[n_ages] sums = rep_vector(0, n_ages);
    for (sex in max(set_sex[i], 1):(set_sex[i] == 0 ? n_sexes : set_sex[i])) {
      vector[n_lengths] raised = by_length[(f - 1) * n_sexes + sex] .* pow(lengths, power - 1);
      sums += met[((sex - 1) * n_ages + 1):(sex * n_ages)] .* (key[gear_key[g] + sex - 1] * raised);
    }
    vector[n_age_bins] read = ageing[set_ageing[i]] * sums;
    moment[power] = read[mean_bin[first:last]];
  }
  vector[last - first + 1] centre_length = moment[2] ./ moment[1];
  vector[last - first + 1] error = sqrt((moment[3] ./ moment[1] - square(centre_length) + 1e-6)
                                        ./ mean_count[first:last]);
  vector[last - first + 1] gap = mean_length[first:last] - centre_length;
  nll_mean_lengths[f] += index_nll(gap, error);
  if (reporting && report) {
    mean_predicted[first:last] = centre_length;
    mean_error[first:last] = error;
  }
}
