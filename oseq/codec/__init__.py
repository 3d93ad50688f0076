"""From a position to its window and back, with no stored sequence."""
