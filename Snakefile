include: "workflow/Snakefile"


# Snakemake takes its default target from this file, never from an included one.
rule default:
    input:
        rules.all.input,
