"""The models of what a study returns."""
