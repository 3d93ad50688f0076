"""The MkDocs hook: thin wrappers round the plain functions beside it."""

import sys
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files

sys.path.insert(0, str(Path(__file__).parents[2]))

from tools.site import assets, elements


def on_files(files: Files, config: MkDocsConfig) -> Files:
    """Add the scripts, styles, Python and oseq."""
    found = config.extra["oseq"] = assets.collect()
    for address, source in found.files.items():
        if isinstance(source, Path):
            files.append(File.generated(config, address, abs_src_path=str(source)))
        else:
            files.append(File.generated(config, address, content=source))
    return files


def on_post_page(output: str, config: MkDocsConfig, **_: object) -> str:
    """Fill in the elements. This comes last, to keep their data out of the search index."""
    return elements.with_first_results(output, config.extra["oseq"].release)
