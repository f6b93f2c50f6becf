site_name: SigFSS for QGIS
site_dir: build/site
use_directory_urls: false
theme:
  name: readthedocs
  # It would be fetched from the internet.
  highlightjs: false
plugins:
  - search
validation:
  omitted_files: warn
  anchors: warn
  unrecognized_links: warn
nav:
  - index.md
  - Tasks:
      - tutorial.md
      - season.md
      - outbreaks.md
      - surveillance.md
      - results.md
      - publishing.md
      - data.md
      - counts.md
      - methods.md
      - satscan.md
      - python.md
      - languages.md
  - Details:
      - reading.md
      - outputs.md
  - Reference:
      - reference.md
      - statistics.md
      - accuracy.md
      - speed.md
      - architecture.md
