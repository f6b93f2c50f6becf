# Installed in .venv-conda where apt cannot supply QGIS. dev.txt then goes on top, in .venv.
channels:
  - conda-forge
dependencies:
  - qgis=3.44
  - matplotlib-base
  - numba
  - numpy
  - pip
  - poppler
  - scikit-learn
  - scipy
