"""Fish stock assessments from raw records to finished documents, in English and French."""
