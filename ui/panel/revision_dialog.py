"""Change how a result is reported and named, without a new test."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from ...engine.catalog.output_options import PUBLISHING
from ...engine.catalog.registry import OPTIONS, applies
from ...engine.publishing.findings import Findings
from ...engine.support.text import tr
from ..dialog.options_form import OptionsForm
from ..support.rows import Rows
from ..support.widgets import button_box, heading, narrow

# These choose among the windows that were tested, so the permutations still hold.
REPORTING = ("SECONDARY", "OUTLINE", "MAX_REPORTED_AREAS", "ALPHA", "GUMBEL", "CHECK_SMOOTHNESS")
# These change words only.
WORDING = ("LABEL_FIELD", *(option.name for option in PUBLISHING))


class RevisionDialog(QDialog):
    """Stays open beside the map, so that several choices can be tried."""

    # The settings that differ from the result's.
    applied = pyqtSignal(dict)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("SigFSS: how the result is reported"))
        self._findings: Findings | None = None
        self.form, self.label_field = OptionsForm(), narrow(QComboBox())
        rows = Rows(0)
        rows.add("", heading(tr("Clusters")), whole=True)
        self.form.add(rows, *(OPTIONS[name] for name in REPORTING))
        rows.add("", heading(tr("Words")), whole=True)
        self.form.add(rows, *PUBLISHING)
        rows.add(tr(OPTIONS["LABEL_FIELD"].label), self.label_field)
        standard = QDialogButtonBox.StandardButton
        buttons = button_box("Apply", "Close")
        self.apply_button = buttons.button(standard.Apply)
        self.apply_button.clicked.connect(self._apply)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(rows)
        layout.addWidget(buttons)
        self.apply_button.setDefault(True)
        self.setMinimumWidth(440)

    def show_findings(self, findings: Findings) -> None:
        """Show a result's settings."""
        self._findings, settings = findings, findings.settings
        self.form.set_values(settings)
        for name in REPORTING:
            self.form.show_row(name, applies(name, settings))
        self.form.show_row("RATES_ARE_PER", bool(findings.people.size and findings.per is None))
        self.label_field.clear()
        for field in findings.labels:
            self.label_field.addItem(field or tr("Feature id"), field)
        self.label_field.setCurrentIndex(self.label_field.findData(settings["LABEL_FIELD"]))

    def _apply(self) -> None:
        if self._findings is not None:
            values = {**self.form.values(), "LABEL_FIELD": self.label_field.currentData()}
            settings = self._findings.settings
            if changes := {name: new for name, new in values.items() if new != settings[name]}:
                self.applied.emit(changes)
