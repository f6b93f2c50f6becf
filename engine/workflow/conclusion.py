"""What a run says and gives back, the same from Processing, the command and Python."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..publishing import sentences
from ..publishing.area_fields import fields_of, result_rows
from ..publishing.cluster_fields import cluster_fields, cluster_rows
from ..publishing.large_excess import large_excesses
from ..publishing.warnings import every_warning, reporting_faults
from .previous_run import Earlier
from .signals import BELOW, NEW, Watch, last_time
from .stages import Outcome


class Conclusion:
    """An outcome, judged against the `previous` clusters if there are any."""

    def __init__(self, outcome: Outcome, previous: Sequence[Earlier] | None) -> None:
        self.findings, self.areas = outcome.findings, outcome.areas
        self._watch = Watch(self.findings.settings.min_recurrence, previous)
        self._signals = self._watch.signals(self.findings, self.areas)
        self.remarks = list(map(self._watch.remark, self._signals))
        self.headline = sentences.headline(self.findings)
        self.sentences = [
            f"{sentences.numbered_sentence(self.findings, index)} {remark}".rstrip()
            for index, remark in enumerate(self.remarks)
        ] or [sentences.no_cluster(self.findings)]
        self.sentences += [*large_excesses(self.findings), *reporting_faults(self.findings)]
        self.warnings = "\n".join(every_warning(self.findings))

    def area_table(self) -> tuple[dict[str, type], list[list[Any]]]:
        """Give the result fields, and a row for each feature that was read."""
        return fields_of(self.findings), result_rows(self.findings, self.areas.of_feature)

    def cluster_table(self) -> tuple[dict[str, type], list[list[Any]]]:
        """Give the fields of CLUSTERS, and a row for each cluster."""
        watched = self._watch.fields(self.findings)
        fields = {**cluster_fields(self.findings), **watched}
        statuses = [dict(zip(watched, signal)) for signal in self._signals]
        return fields, list(cluster_rows(self.findings, fields, statuses))

    def numbers(self) -> dict[str, Any]:
        """Give Processing's outputs that are no files."""
        result = self.findings.result
        return {
            "CLUSTER_COUNT": len(result.clusters),
            "AREAS_IN_CLUSTERS": len({row for each in result.clusters for row in each.members}),
            "P_VALUE": result.most_likely_cluster.p_value,
            "STATISTIC": result.most_likely_cluster.statistic,
            "PERMUTATIONS_RUN": result.permutations,
            "MORANS_I": result.morans_i,
            "WARNING_COUNT": len(result.notices),
            "SIGNAL_COUNT": sum(signal.status != BELOW for signal in self._signals),
            "NEW_COUNT": sum(signal.status == NEW for signal in self._signals),
            "RECURRENCE": result.most_likely_cluster.recurrence or 0,
            "LAST_TIME": last_time(self.findings),
        }
