# stockdoc with CmdStan, its reference engine, and a C++ compiler:
#   conda env create --file environment.yml && conda activate stockdoc && snakemake --cores 8
name: stockdoc
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.11,<3.14
  - cmdstan>=2.35
  - cxx-compiler
  - make
  - pip
  - pip:
      - --requirement requirements.txt
      - --editable .
