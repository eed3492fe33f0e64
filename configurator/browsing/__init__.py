"""Looking things up in the loaded data: coverage, a part's figures, applications."""
