format_version: 1
assessments: [sample]
engine: stanli
