"""Check a ZIP against the rules of the QGIS plugin repository."""

from __future__ import annotations

import json
import re
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path, PurePosixPath
from typing import Any

from scripts.metadata_rules import metadata_problems

MAX_BYTES = 25_000_000
REQUIRED_FILES = ("LICENSE", "__init__.py", "metadata.txt")
GENERATED_FOLDERS = {"__MACOSX", "__pycache__"}
COMPILED_SUFFIXES = {".dll", ".dylib", ".exe", ".nbc", ".nbi", ".pyc", ".pyd", ".so"}


def violations(archive: Path) -> list[str]:
    """One line for each thing that would block a release."""
    problems = []
    if (size := archive.stat().st_size) > MAX_BYTES:
        problems.append(f"the ZIP has {size} bytes, over the limit of {MAX_BYTES}")
    with zipfile.ZipFile(archive) as packed, tempfile.TemporaryDirectory() as folder:
        paths = [PurePosixPath(name) for name in packed.namelist()]
        problems += layout_problems(paths)
        files = {"/".join(path.parts[1:]): str(path) for path in paths}
        if "metadata.txt" in files:
            problems += metadata_problems(packed.read(files["metadata.txt"]), files)
        packed.extractall(folder)
        return problems + bandit_findings(folder) + secret_findings(folder)


def layout_problems(paths: list[PurePosixPath]) -> list[str]:
    top, *others = sorted({path.parts[0] for path in paths})
    if others or not re.fullmatch(r"[A-Za-z]\w+", top, re.ASCII):
        return ["the ZIP must hold one folder, named in ASCII as a Python identifier"]
    missing = [name for name in REQUIRED_FILES if PurePosixPath(top, name) not in paths]
    unwanted = [
        path
        for path in paths
        if path.suffix in COMPILED_SUFFIXES
        or any(part in GENERATED_FOLDERS or part.startswith(".") for part in path.parts)
    ]
    return [
        *(f"{top}/{name}: missing" for name in missing),
        *(f"{path}: compiled and hidden files are not allowed" for path in unwanted),
        *(f"{path}: two dots in a row are not allowed" for path in paths if ".." in str(path)),
    ]


def bandit_findings(folder: str) -> list[str]:
    report = scan(folder, "bandit", "--recursive", "--quiet", "--exit-zero", "--format=json", ".")
    # Bandit passes over a file that it cannot parse, and lists it apart.
    return [f"{error['filename']}: {error['reason']}" for error in report["errors"]] + [
        f"{found['filename']}:{found['line_number']}: {found['test_id']} {found['issue_text']}"
        for found in report["results"]
    ]


def secret_findings(folder: str) -> list[str]:
    # Verifying would send whatever looks like a key to the service that issued it.
    report = scan(folder, "detect_secrets", "scan", "--all-files", "--no-verify")
    return [
        f"{name}:{found['line_number']}: {found['type']}"
        for name, findings in report["results"].items()
        for found in findings
    ]


def scan(folder: str, module: str, *arguments: str) -> dict[str, Any]:
    command = [sys.executable, "-I", "-m", module, *arguments]
    return json.loads(subprocess.check_output(command, cwd=folder))
