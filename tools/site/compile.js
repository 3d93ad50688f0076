/** Adds bytecode to a zip of Python sources. Only Pyodide itself writes the kind that it runs. */

import { text } from "node:stream/consumers";
import { loadPyodide } from "pyodide";

const COMPILE = `
import pathlib, py_compile, zipfile

with zipfile.ZipFile("/package.zip", "a") as archive:
    for name in [name for name in archive.namelist() if name.endswith(".py")]:
        compiled = py_compile.compile(
            archive.extract(name, "/sources"),
            dfile=f"/oseq.zip/{name}",
            doraise=True,
            invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH,
        )
        content = pathlib.Path(compiled).read_bytes()
        archive.writestr(zipfile.ZipInfo(name + "c"), content, zipfile.ZIP_DEFLATED)
`;

// Both the input and the output are base 64.
const pyodide = await loadPyodide();
pyodide.FS.writeFile("/package.zip", Buffer.from(JSON.parse(await text(process.stdin)), "base64"));
pyodide.runPython(COMPILE);
process.stdout.write(Buffer.from(pyodide.FS.readFile("/package.zip")).toString("base64"));
