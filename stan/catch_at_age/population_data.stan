int n_years;
int n_ages;
int n_sexes;
int n_fleets;  // fisheries, then surveys
int n_fisheries;
vector[n_ages] ages;

// Parameters, recruitment deviations and catch errors are linear in theta. That fixes some, can make
// deviations sum to zero, and lets the sampler see a posterior with little correlation.
int n_theta;
int n_parameters;
int n_deviations;
int n_catch_errors;  // one for each free F
vector[n_parameters + n_deviations + n_catch_errors] centre;
matrix[n_parameters + n_deviations + n_catch_errors, n_theta] basis;
array[n_parameters] vector[9] spec;
array[n_parameters] int has_prior;
array[n_parameters] int is_bounded;  // 0 leaves the bounds to the search for a mode
// With the bounds, ln_size acts on the stock's size: ln R0 plus a weighted mean of deviations.
vector[n_parameters + n_deviations + n_catch_errors] size_weight;
real ln_r0_pivot;
real ln_r0_width;

// A name that ends in _at is a position among the parameters. The first parameter is always 0.
int ln_r0_at;
int steepness_at;
int sigma_r_at;
int ln_mean_at;
int ln_initial_at;
int total_precision_at;
int observation_share_at;
int shares_sd;  // rather than variance
array[n_sexes * n_ages] int mortality_at;
array[n_sexes * n_ages] int mortality_offset_at;

// Biology as given. Estimated growth replaces what depends on it.
vector[n_sexes] recruit_share;
vector[n_sexes * n_ages] given_start_weight;
vector[n_sexes * n_ages] given_fecundity;
vector[n_sexes * n_ages] given_maturity;
real spawning_time;
int counts_spawners;

// An age-length key for each sex at each time when fish are measured. The first time is 0.
int n_lengths;  // 0 if nothing depends on them
int n_keys;  // by time, then sex
int spawning_key;  // of the first sex
vector[n_keys] key_time;
array[n_keys] matrix[n_ages, n_lengths] given_key;
vector[n_lengths] lengths;  // midpoints
vector[n_lengths] edges;  // lower ones
real bin_width;  // of the middle bin
int weighs_by_length;
vector[n_sexes * n_lengths] weight_at_length;
int estimates_growth;
array[n_sexes, 6] int growth_at;
array[n_sexes, 6] int growth_offset_at;
array[n_sexes] vector[2] growth_ages;  // both 0 for a curve by Linf and t0
int n_plus;
vector[n_plus] plus_share;  // of the plus group that is 0, 1, 2, ... years beyond its first age
int plus_is_linear;
vector[n_sexes * n_ages] mature_at_age;  // maturity is the product of the two
vector[n_sexes * n_lengths] mature_at_length;
int spawns_by_weight;  // 0 if a table gives fecundity
vector[n_ages] given_spawning_weight;

// A gear is a fleet at one time of measuring. The first are the fleets at their usual times.
array[n_fleets] int form;  // 0 flat, 1 logistic, 2 double normal, 3 random walk
array[n_fleets] int at_length;
array[n_fleets] int mean_of_one;
array[n_fleets] int first_length;  // the bin at which a double normal starts
array[n_fleets, 6] int selectivity_has;
array[n_fleets, 6] int selectivity_at;
array[n_fleets, n_sexes, 6] int offset_at;
array[n_fleets, n_sexes] int height_at;
array[n_fleets, n_ages] int step_at;
array[n_fleets] vector[n_sexes * n_ages] reach;  // 1 for the sexes and ages that it can select
int n_gears;
array[n_gears] int gear_fleet;
array[n_gears] int gear_key;  // of the first sex
array[n_gears] vector[n_sexes * n_ages] given_weight;

// Cohorts recruit from n_ages - 1 years before the first year to the last plus one.
int recruit_lag;
array[n_ages + n_years] int deviation_at;  // among the deviations, and 0 for none
vector[n_deviations] bias_adjustment;
// Where the data fix a cohort's size, its deviation bends with the recruitment curve. So theta
// gives the deviation plus this share of the log of the curve over R0. The Jacobian is 1.
vector[n_deviations] centring;
vector[n_deviations] is_late;
vector[n_deviations] on_curve;  // 0 for a cohort that has only the weak penalty of free_sd
real free_sd;
real ln_sigma_weight;
int samples_as_admb;  // 1 gives the deviations the density that ADMB's NUTS does
vector[2] admb_bounds;

array[n_years] vector[n_fisheries] landed;
array[n_years] vector[n_fisheries] catch_sd;
vector[n_fisheries] catch_scale;  // the catch landed over the catch from this stock
array[n_fisheries] int in_numbers;
int is_continuous;
real most_removed;  // the greatest sum of a year's harvest rates
real shortfall_sd;  // of the log of catch taken over catch landed
real max_f;
array[n_years] int iterations;
int traces_f;
int has_summary_ages;
vector[n_sexes * n_ages] is_summary_age;
array[n_fisheries] int initial_f_at;
vector[n_fisheries] equilibrium_catch;
vector[n_fisheries] equilibrium_catch_sd;
int starts_on_curve;
