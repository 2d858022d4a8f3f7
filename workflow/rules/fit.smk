rule compile:
    """Build a Stan program once for all fits."""
    input:
        plan.compile,
    output:
        layout.executable("{program}", plan.engine),
    log:
        layout.STAN_BUILDS / "{program}.log",
    threads: 1
    resources:
        mem_mb=4000 if plan.engine == "cmdstan" else 500,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/compile_stan.py {log} {wildcards.program} {plan.engine}"


rule fit:
    """Fit one scenario, after any fits whose output it takes as data."""
    input:
        plan.fit,
    output:
        layout.fit("{name}", "{kind}", "{analysis}", "{scenario}"),
    log:
        layout.log("{name}", "{kind}/{analysis}/{scenario}"),
    priority: 1  # the short jobs that follow fits can fill any gap at the end
    threads: lambda wildcards: plan.fit_threads(wildcards, workflow.local_exec and workflow.cores)
    resources:
        mem_mb=2000,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/fit.py {log} {wildcards.name} {wildcards.analysis}"
        " {wildcards.scenario} {plan.engine} {threads}"
