"""Build the ZIP that QGIS installs, and refuse one that the plugin repository would refuse."""

from __future__ import annotations

import argparse
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path

from scripts.build_help import build_help
from scripts.layout import NAME, ROOT, shipped_files
from scripts.metadata_rules import left_to_the_owner, read_metadata
from scripts.repository_rules import violations


def build_zip(root: Path, folder: Path) -> Path:
    """Write the plugin in `root` to `folder`/sigfss-VERSION.zip."""
    metadata = read_metadata((root / "metadata.txt").read_bytes())
    archive = folder / f"{NAME}-{metadata['version']}.zip"
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as temporary:
        plugin = Path(temporary, NAME)
        for path in shipped_files(root):
            copy = plugin / path.relative_to(root)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
        build_help(root, plugin / "help")
        pack(plugin, archive)
    return archive


def pack(plugin: Path, archive: Path) -> None:
    """Zip a folder with a fixed order, date and mode, so the same files give the same bytes."""
    with zipfile.ZipFile(archive, "w") as packed:
        for path in sorted(filter(Path.is_file, plugin.rglob("*"))):
            entry = zipfile.ZipInfo(path.relative_to(plugin.parent).as_posix())
            entry.external_attr = 0o100644 << 16
            packed.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)


def release(root: Path, folder: Path) -> None:
    """Build and check the ZIP, and say what it still needs before it can be uploaded."""
    archive = build_zip(root, folder)
    if problems := violations(archive):
        archive.unlink()
        sys.exit("\n".join(["The plugin repository would refuse this ZIP:", *problems]))
    print(f"{archive} ({archive.stat().st_size / 1e6:.1f} MB)")
    if unfilled := left_to_the_owner(read_metadata((root / "metadata.txt").read_bytes())):
        print("QGIS can install it. For the plugin repository, first fill these in metadata.txt:")
        print(*(f"  {line}" for line in unfilled), sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path, default=ROOT / "dist", help="default: dist")
    release(ROOT, parser.parse_args().folder)


if __name__ == "__main__":
    main()
