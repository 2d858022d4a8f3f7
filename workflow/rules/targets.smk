rule all:
    """Build the assessments that config/config.yaml lists."""
    default_target: True
    input:
        layout.INDEX,
        lambda wildcards: plan.products(*plan.project.assessments),
        plan.refresh,


rule refresh_index:
    """Snakemake calls no hook when it has no job, so this gives it one if the index is behind."""
    output:
        touch(layout.REFRESHED),
    localrule: True
    threads: 1


plan.refuse_names([each.name for each in workflow.rules])

for assessment in plan.assessments:

    rule:
        name:
            assessment
        input:
            lambda wildcards, name=assessment: plan.products(name),
            plan.refresh,
