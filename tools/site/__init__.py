"""Plain functions that make the site. Only `hook` knows about MkDocs."""
