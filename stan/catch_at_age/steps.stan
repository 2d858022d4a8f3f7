#include catch_at_age/parameters.stan
#include catch_at_age/biology.stan
#include catch_at_age/gears.stan
#include catch_at_age/first_year.stan
#include catch_at_age/years.stan
#include catch_at_age/fit_indices.stan
#include catch_at_age/fit_samples.stan
