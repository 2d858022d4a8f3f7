rule exhibit:
    """Make all the tables and figures of one analysis, in every language."""
    input:
        plan.exhibit,
    output:
        directory(layout.analysis_exhibits("{name}", "{analysis}")),
    log:
        layout.log("{name}", "exhibit/{analysis}"),
    threads: plan.exhibit_threads
    resources:
        mem_mb=1500,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/exhibit.py {log} {wildcards.name} {wildcards.analysis} {threads}"


rule collect:
    """Gather the exhibits, and compare the estimates with published or true values."""
    input:
        plan.collect,
    output:
        layout.manifest("{name}"),
        layout.status("{name}"),
        directory(layout.gallery("{name}", "tables")),
        directory(layout.gallery("{name}", "figures")),
    log:
        layout.log("{name}", "collect"),
    threads: 1
    resources:
        mem_mb=1000,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/collect.py {log} {wildcards.name}"
