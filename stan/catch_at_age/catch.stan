// The catch of year y, which sets `survival` and, if fishing is continuous, its log and `exposure`.
vector[n_fisheries] rate = no_catch;
array[is_continuous * n_fisheries] vector[n_cells] stock;
for (f in 1:n_fisheries) {
  if (landed[y, f] > 0) {
    real available = dot_product(vulnerable[f], numbers);
    if (is_continuous) {
      real first_guess = landed[y, f] / (available + 0.1 * landed[y, f]);
      rate[f] = -log1m(capped(first_guess, 0.95, 0.95));
      stock[f] = numbers .* landing[f];
    } else {
      rate[f] = (landed[y, f] / catch_scale[f]) / available;
    }
  }
}
if (is_continuous) {
  for (i in 1:iterations[y]) {
    rate = refined_f(rate, ln_natural, selected, stock, landed[y], max_f);
    for (f in 1:n_fisheries) {
      if (reporting && traces_f) {
        f_by_iteration[y, i, f] = rate[f];  // stanli can give a stale copy of the whole vector
      }
    }
  }
  // A free F is the solved one, moved by some SDs of the catch. That is well scaled whatever the
  // stock's size, and the Jacobian with respect to log F is constant.
  for (f in 1:n_fisheries) {
    if (n_catch_errors > 0 && landed[y, f] > 0) {
      real free_f = rate[f] * exp(catch_sd[y, f] * x[catch_error_at[y, f]]);
      rate[f] = free_f;
      nll_shortfall += 0.5 * square(fmax(log(free_f / max_f), 0) / shortfall_sd);
    }
  }
  ln_survival = less_fishing(ln_natural, selected, rate, landed[y]);
  survival = exp(ln_survival);
  exposure = (survival - 1) ./ ln_survival;
} else {
  share_taken[y] = most_removed / fmax(sum(rate), most_removed);
  rate *= share_taken[y];
  survival = less_fishing(natural_survival, lost, rate, landed[y]);
}
if (reporting) {
  harvest[y] = rate;
}
for (f in 1:n_fisheries) {
  if (landed[y, f] > 0) {
    real share = share_taken[y];
    if (is_continuous) {
      share = rate[f] * dot_product(stock[f], exposure) / landed[y, f];
      nll_shortfall += n_catch_errors > 0 ? 0.5 * square(log(share) / catch_sd[y, f])
                                          : catch_nll(share, catch_sd[y, f]);
    }
    if (reporting) {
      share_taken[y] = fmin(share_taken[y], share);
      yield[y, f] = in_numbers[f] ? rate[f] * dot_product(weighed[f], numbers .* exposure)
                                  : share * (landed[y, f] / catch_scale[f]);
    }
  }
}
