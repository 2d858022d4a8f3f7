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
        mem_mb=500 if plan.engine == "stanli" else 4000,
    shell:
        "{PYTHON:q} {SCRIPTS:q}/compile_stan.py {log} {wildcards.program} {plan.engine}"


# Under `auto`, the rule above is CmdStan's, and this one is for the programs that it runs slowly.
if plan.engine == "auto":

    use rule compile as compile_for_stanli with:
        output:
            layout.executable("{program}", "stanli"),
        resources:
            mem_mb=500,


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
