"""What outlasts QGIS: the result of each layer, in the project, and the options last run."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.catalog.registry import ANALYSIS
from ...engine.catalog.settings import Settings
from ...engine.catalog.settings_file import from_json, to_json
from ...engine.support.errors import SigFSSError
from ..support.compat import project

SCOPE, RESULTS = "sigfss", "results"
OPTIONS = "sigfss/analysis"
# Where 1.0.0, which had no recommended analysis, kept them.
EARLIER_OPTIONS = "sigfss/options"


class _Signals(QObject):
    # The layer with this id has a new result.
    saved = pyqtSignal(str)


signals = _Signals()


def _key(layer_id: str) -> str:
    # An entry's name must be an XML name. A layer's own properties would not do: they belong to
    # its current style, and are swapped with it.
    return f"{RESULTS}/layer_{layer_id.encode().hex()}"


def save_result(layer_id: str, text: str) -> None:
    """Keep a layer's result, as `stored_format` wrote it."""
    project().writeEntry(SCOPE, _key(layer_id), text)
    signals.saved.emit(layer_id)


def load_result(layer_id: str) -> str:
    """Give a layer's result, or an empty text."""
    return project().readEntry(SCOPE, _key(layer_id))[0]


def layers_with_results() -> list[str]:
    """Give the ids of the layers that have a result, from the top of the legend down."""
    stored = {f"{RESULTS}/{name}" for name in project().entryList(SCOPE, RESULTS)}
    return [each for each in project().layerTreeRoot().findLayerIds() if _key(each) in stored]


def forget_result(layer_id: str) -> None:
    """Drop the result of a layer that leaves the project."""
    if load_result(layer_id):
        project().removeEntry(SCOPE, _key(layer_id))


def remember_options(settings: Settings) -> None:
    """Keep the options that do not depend on the data, for when QGIS is next started."""
    names = (*(parameter.name for parameter in ANALYSIS), "HIDE_BELOW", "LANGUAGE", "COPY_FOLDER")
    QgsSettings().setValue(OPTIONS, to_json(Settings(**{n: settings[n] for n in names})))


def remembered_options(key: str = OPTIONS) -> Settings | None:
    """Give the last run's options, or None if there are none that this version can read."""
    try:
        return from_json(QgsSettings().value(key, "")).settings
    except SigFSSError:
        return None


def remembers(*names: str) -> bool:
    """Whether the version that kept the last run's options had these."""
    return all(f'"{name}"' in QgsSettings().value(OPTIONS, "") for name in names)
