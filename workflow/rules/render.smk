rule render:
    """Write the Word, PDF and HTML documents of one language."""
    input:
        plan.render,
    output:
        [layout.document("{name}", "{language}", extension) for extension in layout.FORMATS],
    log:
        layout.log("{name}", "render.{language}"),
    threads: 1
    resources:
        mem_mb=1500,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/render.py {log} {wildcards.name} {wildcards.language}"


rule advise:
    """Write the science advisory summary of one language."""
    input:
        plan.advise,
    output:
        [layout.advice("{name}", "{language}", extension) for extension in layout.FORMATS],
    log:
        layout.log("{name}", "advise.{language}"),
    threads: 1
    resources:
        mem_mb=1500,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/advise.py {log} {wildcards.name} {wildcards.language}"


rule index:
    """Link to all that is built."""
    input:
        lambda wildcards: plan.products(*plan.project.assessments),
    output:
        layout.INDEX,
    log:
        layout.RESULTS / "index.log",
    localrule: True
    threads: 1
    resources:
        mem_mb=500,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/index.py {log}"
