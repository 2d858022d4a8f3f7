/**
 * The plus group's distance from the asymptotic length, relative to that of its first age.
 * `share` is how it is spread over 0, 1, 2, ... further years.
 */
real plus_group_gap(real k, data vector share, data int is_linear, data real oldest) {
  vector[rows(share)] beyond = linspaced_vector(rows(share), 0, rows(share) - 1);
  return is_linear ? dot_product(share, 1 - beyond / oldest) : dot_product(share, exp(-k * beyond));
}

/**
 * The share of each age (rows) in each length bin, whose end bins hold the tails.
 *
 * p holds von Bertalanffy's k, the young and old lengths, their CVs, and t0. The lengths are those
 * at the two `reference` ages, and below the first, growth is linear from the first edge. If both
 * ages are 0, the lengths are 0 and the asymptote.
 */
matrix age_length_key(vector p, data vector reference, data vector ages, real plus_gap,
                      data vector edges) {
  int n = rows(ages);
  int m = rows(edges);
  int by_two = reference[2] > reference[1];
  real rise = p[3] - p[2];
  real linf = by_two ? p[2] - rise / expm1(-p[1] * (reference[2] - reference[1])) : p[3];
  vector[n] gap = (linf - p[2]) * exp(-p[1] * (ages - (by_two ? reference[1] : p[6])));
  gap[n] *= plus_gap;
  matrix[n, m] key;
  for (a in 1:n) {
    real centre = linf - gap[a];
    real cv = p[4] + (p[5] - p[4]) * (centre - p[2]) / rise;
    if (!by_two) {
      centre = fmax(centre, 1e-6);
    } else if (ages[a] < reference[1]) {
      centre = edges[1] + (p[2] - edges[1]) * (ages[a] / reference[1]) + 1e-6;
      cv = p[4];
    } else if (ages[a] >= reference[2]) {
      cv = p[5];
    }
    vector[m - 1] z = (edges[2:] - centre) / (cv * centre);
    vector[m - 1] below = Phi(z);
    key[a] = (append_row(below, 1) - append_row(0, below))';
  }
  return key;
}
