/**
 * The log of the factor that ADMB's NUTS sampler puts on the density of a bounded vector x.
 *
 * It samples z, with x = middle + (high - low) * atan(z) / pi (mod_mc3.cpp), but adds the log slope
 * of a logistic map of z (model53.cpp). The factor is that slope over the arctangent's:
 * (1 + z^2) / cosh(z / 2)^2. It favours large x, and then falls to 0 at the bounds.
 *
 * A sampler would diverge on that cliff, so beyond 90% of the way to a bound the log follows its
 * tangent. That moves under 1e-4 of a normal prior whose SD is a quarter of the way to the bounds.
 */
real admb_log_factor(vector x, data real low, data real high) {
  real edge = 0.9 * pi() / 2;
  real z_edge = tan(edge);
  real slope = 2 * z_edge - (1 + square(z_edge)) * tanh(z_edge / 2);
  vector[rows(x)] angle = (x - (low + high) / 2) * (pi() / (high - low));
  vector[rows(x)] inside = fmin(fmax(angle, -edge), edge);
  vector[rows(x)] z = tan(inside);
  return sum(log1p(square(z)) - 2 * log(cosh(z / 2))) + slope * sum(abs(angle - inside));
}
