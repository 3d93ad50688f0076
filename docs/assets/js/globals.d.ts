/** Filled in by tools/site/assets.py. Addresses are relative to the release's own folder. */
declare const BUILD: { release: string; pyodide: string; archive: string; records: string };
