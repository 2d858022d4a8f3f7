// What the fit keeps of each draw.
vector[n_parameters] value;
vector[n_deviations] deviation;
real log_jacobian = 0;
real sigma_r;
real sigma_index = 1;  // multiplies every index's SD
vector[n_cells] mortality;
vector[n_cells] start_weight = given_start_weight;
vector[n_cells] fecundity = given_fecundity;
vector[n_cells] maturity = given_maturity;
matrix[n_cells, n_fleets] selectivity;
matrix[n_cells, n_fisheries] selected_weight;
real ssb_unfished;
real initial_recruits;
vector[n_years + 1] ssb;
vector[n_years + 1] recruits;
array[n_years + 1] vector[n_sexes] biomass;
array[counts_spawners * n_years + counts_spawners] vector[n_sexes] spawners;
vector[n_cells] numbers;  // finally, at the start of the year after the last
array[n_years] vector[n_fisheries] harvest = rep_array(no_catch, n_years);  // or F
array[n_years] vector[n_fisheries] yield = harvest;
vector[has_summary_ages * n_years] summary_f;
array[traces_f * n_years, max(iterations)] vector[n_fisheries] f_by_iteration;
vector[n_years] share_taken;
vector[n_index] ln_predicted;
vector[n_fleets] ln_catchability = rep_vector(0, n_fleets);
vector[n_environment] environment_predicted;
vector[report * n_fleets * n_sexes * n_lengths] length_selectivity;
array[report * n_years] vector[n_cells] exposed;  // the numbers that a harvest rate or F acts on
vector[report * n_counts] shares_predicted;
vector[report * n_means] mean_predicted;
vector[report * n_means] mean_error;
vector[n_fleets] nll_index = rep_vector(0, n_fleets);
vector[n_fleets] nll_ages = age_constant;
vector[n_fleets] nll_lengths = length_constant;
vector[n_fleets] nll_mean_lengths = rep_vector(0, n_fleets);
real nll_environment = 0;
real nll_recruitment = 0;
real nll_late_recruitment = 0;
real nll_shortfall = 0;
real nll_equilibrium_catch = 0;
real nll_priors = 0;
