"""Rebuild, verify and recheck every record: `make check-records`."""

import sys

import oseq


def main() -> int:
    """Print a line for each record, and return 1 if any fails."""
    failures = 0
    for case in oseq.all_records():
        # A record keeps its ring, so take a copy that can be let go.
        record = oseq.record(q=case.q, n=case.n, kind=case.kind)
        try:
            record.check()
            print(record, flush=True)
        except oseq.ProofError as error:
            failures += 1
            print(f"FAILED {record!r}: {error}", flush=True)
    print(f"{len(oseq.all_records())} records checked, {failures} failed.")
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
