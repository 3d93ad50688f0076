"""The constructions beyond the paper, and the one table that names every method."""
