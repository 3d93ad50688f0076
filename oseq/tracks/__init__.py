"""Tracks of an exact length, and their drawings and decoders."""
