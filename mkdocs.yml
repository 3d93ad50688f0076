site_name: oseq
site_description: Build, verify and understand orientable sequences, in your browser.
# Instant navigation, which keeps Python running between pages, works only at this address.
site_url: !ENV [OSEQ_SITE_URL, ""]
copyright: After Mitchell and Wild, <i>Orientable and negative orientable sequences</i>. MIT licence.

theme:
  name: material
  custom_dir: overrides
  font: false
  logo: assets/logo.svg
  favicon: assets/logo.svg
  features:
    - content.code.copy
    - navigation.footer
    - navigation.indexes
    - navigation.instant
    - navigation.tabs
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: { icon: material/weather-night, name: Switch to dark }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: { icon: material/weather-sunny, name: Switch to light }

hooks:
  - tools/site/hook.py
watch: [oseq, overrides]

# The hook bundles these.
exclude_docs: |
  /assets/js/
  /assets/css/

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: ignore # a tool's #symbols=… is no anchor; the site tests check the real ones

plugins:
  - search

markdown_extensions:
  - admonition
  - attr_list
  - md_in_html
  - pymdownx.details
  - pymdownx.superfences
  - tables
  - toc: { permalink: true }

nav:
  - Home: index.md
  - Build: build.md
  - Verify: verify.md
