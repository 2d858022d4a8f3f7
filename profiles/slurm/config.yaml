# Each step as a Slurm job: snakemake --profile profiles/slurm
# It needs stockdoc's extra `slurm`. Add your account and partition, if the cluster has no defaults.
executor: slurm
jobs: 50  # queued or running at once
latency-wait: 60  # seconds for a node's files to appear on the shared disk
# default-resources: {slurm_account: my-account, slurm_partition: my-partition}

# A fit takes a thread for each chain, and `exhibit` up to four. Every other step takes one.
max-threads: 8

# Memory in MB and run time in minutes. `download` and `index` run where you start the run.
set-resources:
  prepare: {mem_mb: 4000, runtime: 30}
  compile: {mem_mb: 4000, runtime: 20}
  compile_for_stanli: {mem_mb: 1000, runtime: 20}
  fit: {mem_mb: 4000, runtime: 180}
  derive: {mem_mb: 2000, runtime: 30}
  summarise: {mem_mb: 2000, runtime: 15}
  exhibit: {mem_mb: 4000, runtime: 30}
  collect: {mem_mb: 2000, runtime: 15}
  render: {mem_mb: 3000, runtime: 20}
  advise: {mem_mb: 3000, runtime: 20}
