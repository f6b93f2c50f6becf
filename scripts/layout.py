"""Which parts of the checkout make up the plugin."""

from __future__ import annotations

from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
NAME = "sigfss"
PACKAGES = ("engine", "sigfss_plugin", "ui")


def source_files(root: Path) -> list[Path]:
    """The Python modules of the plugin."""
    modules = (path for package in PACKAGES for path in (root / package).rglob("*.py"))
    return [root / "__init__.py", root / "__main__.py", *sorted(modules)]


def shipped_files(root: Path) -> list[Path]:
    """The files that go into the plugin as they are."""
    resources = (
        path
        for path in (root / "resources").rglob("*")
        if path.is_file() and not path.name.startswith(".")
    )
    return [root / "LICENSE", root / "metadata.txt", *source_files(root), *sorted(resources)]
