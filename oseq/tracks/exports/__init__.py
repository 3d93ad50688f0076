"""A track's drawings and decoders. `oseq.formats` lists them."""
