"""Every setting of a scan, once. The dialog, Processing, the report and saved files draw on it."""

from __future__ import annotations

from .analysis_parameters import METHOD, PERIODS, TEST, WINDOWS
from .data_parameters import COUNTING, DATA
from .dialog_parameters import DIALOG_ONLY
from .format_parameters import FORMAT
from .report_parameters import PUBLISHING

READING = (*COUNTING, *FORMAT)
ANALYSIS = (*METHOD, *PERIODS, *TEST, *WINDOWS)
PROCESSING = (*DATA, *READING, *ANALYSIS, *PUBLISHING)
PARAMETERS = {parameter.name: parameter for parameter in (*PROCESSING, *DIALOG_ONLY)}
# What the dialog and the toolbox's form open on. Scripts, models and saved settings keep the
# parameters' own defaults.
RECOMMENDED = {
    "METHOD": "omnibus",
    "SECONDARY": "best_set",
    "OUTLINE": "refined",
    "WINDOWS": "auto",
}
