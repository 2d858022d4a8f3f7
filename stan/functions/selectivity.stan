/** Half selected at a50, and 95% at a50 + spread. */
vector logistic_selectivity(data vector x, real a50, real spread) {
  return inv_logit((x - a50) * (log(19) / spread));
}

/** A steep but smooth step from 0 to 1 at t = 0. */
vector joiner(vector t) {
  return inv_logit(20 * t ./ (1 + sqrt(square(t) + 1e-30)));  // abs has no derivative at 0
}

/**
 * The double normal of Methot and Wetzel (2013, appendix A), at ages or lengths x that are
 * `width` apart. It peaks at about `height`, and is not rescaled.
 *
 * p holds the peak, the logit of the plateau's width, the log widths of the ascending and
 * descending limbs, and the logits of selectivity at the first and last x. `given` says which of
 * them the curve has. With no descending limb it stays there, and with no plateau it has a peak
 * one `width` wide.
 */
vector double_normal_selectivity(data vector x, data real width, vector p, data array[] int given,
                                 real height) {
  int n = rows(x);
  vector[n] from_peak = x - p[1];
  vector[n] up = exp(-square(from_peak) * exp(-p[3]));
  vector[n] past_peak = joiner(from_peak);
  if (given[5]) {
    real first = inv_logit(p[5]) / height;
    up = first + (up - up[1]) * ((1 - first) / (1 - up[1]));
  }
  vector[n] selectivity = up + past_peak .* (1 - up);
  if (given[4]) {
    real shoulder = p[1] + width;
    if (given[2]) {
      shoulder += (0.99 * x[n] - shoulder) * inv_logit(p[2]);
    }
    vector[n] fall = -expm1(-square(x - shoulder) * exp(-p[4]));
    if (given[6]) {
      fall *= (1 - inv_logit(p[6]) / height) / fall[n];
    }
    selectivity -= past_peak .* joiner(x - shoulder) .* fall;
  }
  return height * selectivity;
}

/**
 * The same at the midpoints x of length bins, from bin `first`. Below that, it falls as the square
 * of length.
 */
vector double_normal_at_length(data vector x, data real width, data int first, vector p,
                               data array[] int given, real height) {
  int n = rows(x);
  vector[n] selectivity;
  selectivity[first:] = double_normal_selectivity(x[first:], width, p, given, height);
  if (first > 1) {
    selectivity[1:(first - 1)] = selectivity[first] * square(x[1:(first - 1)] / x[first]);
  }
  return selectivity;
}

/** From the changes in its log between ages, scaled to a maximum of 1. */
vector random_walk_selectivity(vector steps) {
  vector[rows(steps)] walk = cumulative_sum(steps);
  return exp(walk - max(walk));
}
