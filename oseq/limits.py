"""How large a request may be. The limits page is made from these constants."""

import sys

IN_BROWSER = sys.platform == "emscripten"

MAX_Q = 256  # a symbol is one byte
MAX_N = 1_000

MAX_SYMBOLS_NATIVE = 100_000_000
MAX_SYMBOLS_BROWSER = 10_000_000
MAX_SYMBOLS = MAX_SYMBOLS_BROWSER if IN_BROWSER else MAX_SYMBOLS_NATIVE

# Three digits and a space for each symbol, and room to spare.
FILE_BYTES_PER_SYMBOL = 5
MAX_FILE_BYTES = FILE_BYTES_PER_SYMBOL * MAX_SYMBOLS

# So that a CSV file which we write is one that we can read.
SYMBOLS_PER_CSV_ROW = 5
MAX_CSV_ROWS = MAX_SYMBOLS // SYMBOLS_PER_CSV_ROW

# Length × n, when the windows are too scattered to tick off in a table.
MAX_SPARSE_WORK = 500_000_000

MAX_INDEXED_SYMBOLS = 10_000_000
