"""The figures of the chapters. Each view gives a `summary`, which is its text alternative."""
