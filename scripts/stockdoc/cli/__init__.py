"""The `stockdoc` command: a thin layer over Snakemake."""
