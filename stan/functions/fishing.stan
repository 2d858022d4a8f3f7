/** The mean share alive over a year, from the log of the share that survives it. */
vector mean_survival(vector ln_survival) {
  return expm1(ln_survival) ./ ln_survival;
}

/** `start` less each fishery's rate times its `effect`. Those that landed nothing are skipped. */
vector less_fishing(vector start, array[] vector effect, vector rate, data vector landed) {
  vector[rows(start)] left = start;
  for (f in 1:rows(landed)) {
    if (landed[f] > 0) {
      left -= rate[f] * effect[f];
    }
  }
  return left;
}

/** x well below `turn`, and `most` well above it, joined smoothly. */
real capped(real x, data real turn, data real most) {
  return most + inv_logit(30 * (turn - x)) * (x - most);
}

/**
 * One refinement of each fishery's F, by the hybrid method of Methot and Wetzel (2013, appendix A).
 * A fixed number of them keeps F a smooth function of the stock.
 *
 * `stock` is the landings that the numbers at the start of the year would make.
 */
vector refined_f(vector rate, vector ln_natural, array[] vector selected, array[] vector stock,
                 data vector landed, data real max_f) {
  vector[rows(ln_natural)] ln_survival = less_fishing(ln_natural, selected, rate, landed);
  vector[rows(ln_natural)] alive = mean_survival(ln_survival);
  real taken = 0.0001;
  for (f in 1:rows(landed)) {
    if (landed[f] > 0) {
      taken += rate[f] * dot_product(stock[f], alive);
    }
  }
  ln_survival = ln_natural + (sum(landed) / taken) * (ln_survival - ln_natural);
  alive = mean_survival(ln_survival);
  vector[rows(landed)] refined = rate;
  for (f in 1:rows(landed)) {
    if (landed[f] > 0) {
      real needed = landed[f] / (dot_product(stock[f], alive) + 0.0001);
      refined[f] = capped(needed, 0.95 * max_f, max_f);
    }
  }
  return refined;
}

/** The lognormal error of taking this share of a catch. A tenth is added, so it stays finite. */
real catch_nll(real share, data real sd) {
  return 0.5 * square(log((share + 0.1) / 1.1) / sd);
}
