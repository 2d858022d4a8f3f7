// Sample i. With the Dirichlet-multinomial, `expected` sums to the concentration instead of 1.
int g = sample_gear[i];
int f = gear_fleet[g];
int first = counts_before[i] + 1;
int last = counts_before[i + 1];
vector[n_cells] caught = view[sample_view[years_before[i] + 1]];
for (j in (years_before[i] + 2):years_before[i + 1]) {
  caught += view[sample_view[j]];
}
caught .*= by_ages ? selected[g] : by_age[f];

vector[sample_sex[i] == 3 ? 2 * n_bins : n_bins] binned;
for (sex in (sample_sex[i] == 2 ? 2 : 1):(sample_sex[i] == 1 ? 1 : n_sexes)) {
  vector[n_ages] own = caught[((sex - 1) * n_ages + 1):(sex * n_ages)];
  vector[n_bins] part;
  if (by_ages) {
    part = reading * own;
  } else {
    vector[n_lengths] sized = (own' * key[gear_key[g] + sex - 1])';
    part = reading * (sized .* by_length[(f - 1) * n_sexes + sex]);
  }
  if (sample_sex[i] == 3) {
    binned[((sex - 1) * n_bins + 1):(sex * n_bins)] = part;
  } else if (sample_sex[i] == 0 && sex == 2) {
    binned += part;
  } else {
    binned = part;
  }
}
vector[last - first + 1] cells;
if (folded_before[i + 1] > folded_before[i]) {
  cells = folded(binned, fold_order[(folded_before[i] + 1):folded_before[i + 1]],
                 fold_end[first:last]);
} else {
  cells = binned;
}

real whole = ln_theta_at[i] > 1 ? sample_size[i] * exp(value[ln_theta_at[i]]) : 1;
real each = whole / (1 + added[i] * (last - first + 1));
vector[last - first + 1] expected = cells * (each / sum(cells)) + added[i] * each;
if (logistic_factor[i] > 0) {
  squares[by_ages + 1, f] += logistic_squares(counts[first:last], expected);
} else {
  real log_likelihood = ln_theta_at[i] > 1
    ? dirichlet_multinomial_total(sample_size[i], whole)
      + dirichlet_multinomial_cells(counts[first:last], expected)
    : multinomial_cells(counts[first:last], expected);
  if (by_ages) {
    nll_ages[f] -= log_likelihood;
  } else {
    nll_lengths[f] -= log_likelihood;
  }
}
if (reporting && report) {
  shares_predicted[first:last] = expected / whole;
}
