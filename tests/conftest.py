"""Load the checkout as the package `sigfss`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

from hypothesis import settings

ROOT = Path(__file__).resolve().parent.parent
pytest_plugins = ["tests.installs"]

if "sigfss" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "sigfss", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["sigfss"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["sigfss"])

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=25)
settings.load_profile("seeded")
