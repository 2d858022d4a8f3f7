#include catch_at_age/parameters.stan
#include catch_at_age/biology.stan
#include catch_at_age/gears.stan
#include catch_at_age/first_year.stan
#include catch_at_age/years.stan
#include catch_at_age/fit_indices.stan
// A posterior keeps nothing of the samples' fit, which would take most of each draw's reporting.
if (!reporting || report) {
  #include catch_at_age/fit_samples.stan
} else {
  nll_ages = rep_vector(not_a_number(), n_fleets);
  nll_lengths = nll_ages;
  nll_mean_lengths = nll_ages;
}
