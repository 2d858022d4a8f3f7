// What follows from the data alone.
int n_cells = n_sexes * n_ages;
int recruits_late = spawning_time > 0 && recruit_lag == 0;
vector[n_fisheries] no_catch = rep_vector(0, n_fisheries);
// The years that need part of a year. CmdStan cannot build an array of bare comparisons.
array[n_years] int is_timed = rep_array(spawning_time > 0 ? 1 : 0, n_years);
for (y in 1:n_years) {
  for (v in (views_before[y] + 1):views_before[y + 1]) {
    is_timed[y] = is_timed[y] || view_timing[v] >= 0;
  }
}
array[n_years, n_fisheries] int catch_error_at;  // in x
int last_used = n_parameters + n_deviations;
for (y in 1:n_years) {
  for (f in 1:n_fisheries) {
    last_used += landed[y, f] > 0;
    catch_error_at[y, f] = last_used;
  }
}
// Each fleet's degrees of freedom in multivariate logistic lengths, then ages.
array[2, n_fleets] real freedom = rep_array(0, 2, n_fleets);
array[2, n_fleets] real logistic_weight = freedom;
for (i in 1:n_samples) {
  int kind = 1 + (sample_ageing[i] > 0);
  int free_cells = (logistic_factor[i] > 0) * (counts_before[i + 1] - counts_before[i] - 1);
  freedom[kind, gear_fleet[sample_gear[i]]] += free_cells;
  logistic_weight[kind, gear_fleet[sample_gear[i]]] += logistic_factor[i] * free_cells;
}
array[n_cells] int younger;
matrix[n_sexes, n_cells] sum_by_sex = rep_matrix(0, n_sexes, n_cells);
for (i in 1:n_cells) {
  sum_by_sex[1 + (i - 1) %/% n_ages, i] = 1;
  younger[i] = max(i - 1, 1);
}
