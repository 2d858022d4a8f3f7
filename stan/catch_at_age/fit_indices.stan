// Indices of the stock, and of its recruitment deviations.
for (f in 1:n_fleets) {
  int first = indices_before[f] + 1;
  int last = indices_before[f + 1];
  for (i in first:last) {
    if (measure[f] <= 2) {
      int g = index_gear[i];
      ln_predicted[i] = log(dot_product(view[index_view[i]],
                                        measure[f] == 1 ? weighed[g] : selected[g]));
    } else {
      ln_predicted[i] = log(measure[f] == 3 ? ssb[index_year[i]] : recruits[index_year[i]]);
    }
  }
  if (last >= first) {
    vector[last - first + 1] log_ratio = ln_index[first:last] - ln_predicted[first:last];
    vector[last - first + 1] spread = index_sd[first:last];
    if (total_precision_at > 1) {
      spread *= sigma_index;
    }
    if (extra_sd_at[f] > 1) {
      spread += value[extra_sd_at[f]];
    }
    real ln_q = ln_q_at[f] > 1 ? value[ln_q_at[f]] : best_ln_catchability(log_ratio, spread);
    ln_catchability[f] = ln_q;
    ln_predicted[first:last] += ln_q;
    nll_index[f] = index_nll(log_ratio - ln_q, spread);
  }
}
if (n_environment > 0) {
  environment_predicted = deviation[environment_deviation];
  environment_predicted += best_ln_catchability(environment - environment_predicted, environment_sd);
  nll_environment = index_nll(environment - environment_predicted, environment_sd);
}
