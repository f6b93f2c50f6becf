"""Runs inside the desktop, in a folder that holds areas.gpkg."""

from __future__ import annotations

import os
import sys
import traceback
from collections.abc import Callable
from time import perf_counter
from typing import Any

from qgis import utils
from qgis.core import QgsLayoutExporter
from qgis.PyQt.QtCore import QEventLoop, QTimer

BEAT_MILLISECONDS = 10
CANCELLED_STAGES = ("Reading", "Finding neighbours", "Listing", "Summarising", "Scanning")


def say(text: str) -> None:
    print(text, file=sys.__stdout__, flush=True)


def beats(dialog: Any, finished: Callable[[], bool]) -> list[tuple[float, str, float]]:
    """Note the time, the stage and the progress whenever the main thread is free."""
    loop, timer, noted = QEventLoop(), QTimer(), []

    def beat() -> None:
        bar = dialog.progress
        stage = bar.format().partition(":")[0] if bar.isVisible() else "Showing the result"
        noted.append((perf_counter(), stage, bar.value() / bar.maximum()))
        if finished():
            loop.quit()

    beat()
    timer.timeout.connect(beat)
    timer.start(BEAT_MILLISECONDS)
    loop.exec()
    return noted


def rest(dialog: Any, seconds: float) -> list[tuple[float, str, float]]:
    end = perf_counter() + seconds
    return beats(dialog, lambda: perf_counter() > end)


def cancel_in(scans: Any, stage: str) -> float:
    scans.run()
    beats(scans.dialog, lambda: scans.dialog.progress.format().startswith(stage))
    start = perf_counter()
    scans.cancel()
    beats(scans.dialog, lambda: not scans.running)
    return perf_counter() - start


def print_seconds(results: Any) -> float:
    from sigfss.sigfss_plugin.writing.print_layout import create_layout

    start, layer = perf_counter(), utils.iface.activeLayer()  # type: ignore[attr-defined]
    exporter = QgsLayoutExporter(create_layout(layer, results._findings()))
    exporter.exportToPdf("map.pdf", QgsLayoutExporter.PdfExportSettings())
    return perf_counter() - start


def session() -> None:
    sys.modules.update(dict.fromkeys(("numba", "sklearn", "iisignature")))  # type: ignore[arg-type]
    start = perf_counter()
    utils.loadPlugin("sigfss")
    utils.startPlugin("sigfss")
    say(f"Loading the plugin: {1000 * (perf_counter() - start):.0f} ms")

    plugin = utils.plugins["sigfss"]
    iface: Any = utils.iface
    iface.addVectorLayer("areas.gpkg", "areas", "ogr")
    start = perf_counter()
    plugin.open_dialog()
    say(f"Opening the dialog for the first time: {perf_counter() - start:.2f} s\n")
    scans, dialog = plugin.scans, plugin.scans.dialog
    permutations = int(os.environ["PERMUTATIONS"])
    dialog.set_settings(dialog.settings().but(PERMUTATIONS=permutations))
    rest(dialog, 3)
    QTimer.singleShot(0, scans.run)
    run = beats(dialog, lambda: plugin.results is not None)
    noted = run + rest(dialog, 3)

    stages: dict[str, list[float]] = {}
    for (earlier, stage, _), (later, _, _) in zip(noted, noted[1:]):
        stages.setdefault(stage, []).append(later - earlier)
    say("| Stage | Time | Longest stall |\n| --- | --- | --- |")
    for stage, gaps in stages.items():
        say(f"| {stage} | {sum(gaps):.1f} s | {max(gaps):.2f} s |")
    total = run[-1][0] - run[0][0]
    drift = max(abs(done - (time - run[0][0]) / total) for time, _, done in run[1:-1])
    say(
        f"\nThe bar is at most {100 * drift:.0f} points from the share of the time that has passed."
    )
    say(f"The layout and its PDF: {print_seconds(plugin.results):.1f} s")
    dialog.set_settings(dialog.settings().but(DESTINATION="copy"))
    plugin.open_dialog()
    slowest = max(cancel_in(scans, stage) for stage in CANCELLED_STAGES)
    say(f"Cancel, in each of five stages: at most {slowest:.2f} s")


def main() -> None:
    try:
        session()
    except Exception:
        say(traceback.format_exc())
        os._exit(1)
    os._exit(0)


QTimer.singleShot(2000, main)
