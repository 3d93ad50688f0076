"""The longest rings: the catalogue, the checker of its proofs, and the solver that finds them."""
