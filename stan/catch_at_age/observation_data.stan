// An array named X_before says how many X come before each of its owners, and then their total.

// A view is the numbers alive at one time of one year, which may be the one after the last.
int n_views;  // in year order
array[n_years + 2] int views_before;
array[n_views] real view_timing;  // negative for the fish as a fishery meets them

int n_index;  // in fleet order
array[n_fleets + 1] int indices_before;
array[n_fleets] int measure;  // 1 biomass, 2 numbers, 3 spawning biomass, 4 recruits
array[n_fleets] int ln_q_at;
array[n_fleets] int extra_sd_at;
array[n_index] int index_year;
array[n_index] int index_view;
array[n_index] int index_gear;
vector[n_index] ln_index;
vector[n_index] index_sd;

int n_environment;
array[n_environment] int environment_deviation;
vector[n_environment] environment;
vector[n_environment] environment_sd;

// From true ages and lengths to the bins in which they are read.
int n_age_bins;
int n_ageings;
array[n_ageings] matrix[n_age_bins, n_ages] ageing;
int n_length_bins;
int n_binnings;  // 0 or 1
array[n_binnings] matrix[n_length_bins, n_lengths] binning;

// A sample of ages or lengths has one cell for each sex and bin, unless some are folded together.
// The bins are those of all fleets, and folding also gives a fleet its own, or leaves some out.
int n_samples;
array[n_samples] int sample_gear;
array[n_samples] int sample_ageing;  // 0 for lengths
array[n_samples] int sample_sex;  // 0 pooled, 1 female, 2 male, 3 both and told apart
array[n_samples] int ln_theta_at;  // 1 unless Dirichlet-multinomial
vector[n_samples] sample_size;
vector[n_samples] logistic_factor;  // above 0 for a multivariate logistic, whose size is 1
vector[n_samples] added;  // to every proportion
array[n_samples + 1] int years_before;
array[years_before[n_samples + 1]] int sample_view;
int n_counts;
array[n_samples + 1] int counts_before;
vector[n_counts] counts;
array[n_samples + 1] int folded_before;
array[folded_before[n_samples + 1]] int fold_order;
array[n_counts] int fold_end;
vector[n_fleets] age_constant;
vector[n_fleets] length_constant;

// A set of mean lengths at age is of one fleet, year and sex.
int n_sets;
array[n_sets] int set_gear;
array[n_sets] int set_view;
array[n_sets] int set_ageing;
array[n_sets] int set_sex;  // 0 pooled
int n_means;
array[n_sets + 1] int means_before;
array[n_means] int mean_bin;
vector[n_means] mean_length;
vector[n_means] mean_count;
