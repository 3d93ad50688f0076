"""`python -m oseq` is the `oseq` command."""

import sys

from oseq.cli import main

if __name__ == "__main__":
    sys.exit(main())
