rule derive:
    """Compute what report settings decide, such as profiles, from a fit's draws."""
    input:
        plan.derive,
    output:
        layout.derived("{name}", "{analysis}", "{scenario}"),
    log:
        layout.log("{name}", "derive/{analysis}/{scenario}"),
    threads: 1
    resources:
        mem_mb=1000,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/derive.py {log} {wildcards.name} {wildcards.analysis}"
        " {wildcards.scenario}"


rule summarise:
    """Write every estimate of an assessment to one table."""
    input:
        plan.summary,
    output:
        layout.summary("{name}"),
        layout.settings("{name}"),
    log:
        layout.log("{name}", "summarise"),
    threads: 1
    resources:
        mem_mb=1000,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/summarise.py {log} {wildcards.name}"
