"""Whole genomes by position: where in S each piece of D comes from."""
