rule download:
    """Take a raw file from a local copy or from its address, and verify it."""
    input:
        plan.download,
    output:
        layout.download("{name}", "{file}"),
    log:
        layout.log("{name}", "download/{file}"),
    localrule: True  # a cluster's nodes often have no network
    threads: 1
    resources:
        mem_mb=300,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/download.py {log} {wildcards.name} {wildcards.file}"


rule prepare:
    """Turn raw files into tidy tables with the assessment's own script."""
    input:
        plan.prepare,
    output:
        directory(prepared_folder("{name}")),
    log:
        layout.log("{name}", "prepare"),
    threads: 1
    resources:
        mem_mb=1500,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/prepare_tables.py {log} {wildcards.name}"
