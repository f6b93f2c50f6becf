"""What `sigfss.run` gives back."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from ..data.result import Notice
from .conclusion import Conclusion


class Analysis:
    """The result of `sigfss.run`. In a notebook it shows its map and its findings.

    Attributes
    ----------
    areas : GeoDataFrame. The input with its index, and `sf_cluster` and the other result fields.
    clusters : GeoDataFrame. One dissolved row for each cluster, the strongest first.
    findings : list of str. The sentences on each cluster, or those on why there is none.
    notices : list of Notice. The warnings to read before publishing.
    summary : dict. The outputs of `sigfss:scan` in lower case, such as `cluster_count`.

    Notes
    -----
    These hold every count. Only the display and the report hide small ones.
    """

    def __init__(self, conclusion: Conclusion, written: Mapping[str, str]) -> None:
        self._conclusion = conclusion
        self.findings = list(conclusion.sentences)
        self.notices: list[Notice] = list(conclusion.findings.result.notices)
        outputs = {**conclusion.numbers(), **written}
        self.summary: dict[str, Any] = {name.lower(): value for name, value in outputs.items()}

    @cached_property
    def areas(self) -> Any:
        from ..publishing.frames import area_frame

        return area_frame(self._conclusion.areas.source, *self._conclusion.area_table())

    @cached_property
    def clusters(self) -> Any:
        from ..publishing.frames import cluster_frame

        found, areas = self._conclusion, self._conclusion.areas
        return cluster_frame(found.findings, areas.source, areas.geometries, *found.cluster_table())

    def __repr__(self) -> str:
        return "\n".join([self._conclusion.headline, *self.findings])

    def _repr_mimebundle_(self, **_wanted: object) -> dict[str, str]:
        """A notebook is passed on with all its outputs, so its plain text has no count either."""
        return {"text/html": self._repr_html_(), "text/plain": self._conclusion.headline}

    def _repr_html_(self) -> str:
        from ..publishing.report.notebook import fragment

        found, areas = self._conclusion, self._conclusion.areas
        return fragment(found.findings, areas.source, areas.geometries, found.remarks)
