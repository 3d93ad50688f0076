/** Bundles docs/assets. Standard input gives the folder to write to, and the value of BUILD. */

import { text } from "node:stream/consumers";
import { build } from "esbuild";

const { folder, settings } = JSON.parse(await text(process.stdin));

// Every output lands in the one folder, from which the scripts find the worker and the site's root.
await build({
  entryPoints: {
    main: "docs/assets/js/main.js",
    worker: "docs/assets/js/python/worker.js",
    style: "docs/assets/css/main.css",
  },
  outdir: folder,
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  define: { BUILD: JSON.stringify(settings) },
});
