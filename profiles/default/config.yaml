# Snakemake applies these unless the command line says otherwise.
rerun-incomplete: true  # redo a job that was killed, without asking
scheduler: greedy  # needs no solver program
keep-going: true  # one failed job does not stop the others
