"""Check the words of a finding against the raw numbers of its areas, by plain arithmetic."""

import re

import numpy as np

from sigfss.engine.publishing import figures, naming, sentences

FIGURE = r"-?[\d,]*\.?\d+(?:e[+-]\d+)?"
# About 25, and a few for the names and dates that a sentence is filled with.
MOST_WORDS = 30


def longest_sentence(text):
    return max(len(each.split()) for each in re.split(r"(?<=[.?]) (?=[A-ZÀ-Ý\d“«])", text))


def near(text, value):
    """Whether a printed figure is this value, rounded."""
    decimals = len(text.partition(".")[2]) if "e" not in text else 12
    return abs(float(text.replace(",", "")) - value) <= 0.51 * 10.0**-decimals + 0.005 * abs(value)


class Table:
    """The raw values (areas, times) of one variable, with their expected cases or their people."""

    def __init__(self, findings, variable):
        result = findings.result
        self.values, self.expected = result.curves[:, :, variable], None
        self.sizes = np.broadcast_to(np.gradient(result.times), self.values.shape)
        if findings.has_counts:
            self.observed, self.expected = (
                np.nan_to_num(each[:, :, variable]) for each in (result.observed, result.expected)
            )

    def level(self, rows, period, exact=False):
        """Give the mean of plain values. With counts, give observed over expected."""
        cells = np.ix_(
            np.atleast_1d(rows), np.r_[period[0] : period[1] + 1] if not exact else period
        )
        if self.expected is None:
            return np.average(self.values[cells], weights=self.sizes[cells])
        return self.observed[cells].sum() / max(self.expected[cells].sum(), 1e-300)

    def lift(self, rows, others, name, periods):
        """Give how far some areas lie from the others in the direction that a pattern names."""
        gaps = [self.level(rows, period) - self.level(others, period) for period in periods]
        if name in ("higher", "lower") and self.expected is not None:
            gaps = [self.level(rows, periods[0]) - 1]
        elif self.expected is not None:
            gaps = [g / max(self.level(others, p), 1e-300) for g, p in zip(gaps, periods)]
        gap = gaps[-1] - gaps[0] if name in ("rising", "falling") else gaps[0]
        return gap if name in ("higher", "excess", "rising") else -gap


def check_findings(findings):
    """Check every cluster, and give the pattern of each with whether a few areas carry it."""
    told = []
    for cluster in findings.result.clusters:
        text = sentences.sentence(findings, cluster)
        assert longest_sentence(text) <= MOST_WORDS, text
        for variable in sentences.patterns.variables_with_pattern(cluster):
            _check(findings, cluster, variable, text)
            difference = cluster.differences[variable]
            told.append((difference.contrast.pattern, difference.carriers is not None))
    return told


def _check(findings, cluster, variable, text):
    difference, table = cluster.differences[variable], Table(findings, variable)
    name, periods = difference.contrast.pattern, difference.contrast.periods
    rows, others = list((difference.carriers or cluster).members), findings.comparison(cluster)
    if len(rows) <= 2:
        assert f"In {naming.named(findings, rows)}," in text
    else:
        assert re.search(
            rf"In {len(rows):,} (areas around|areas including|of the {len(cluster.members):,} a)",
            text,
        )
    if difference.amount and difference.amount.term != "level":
        _check_amount(findings, table, difference, rows, text)
        return
    if name in ("earlier", "later"):
        lags = table.values[rows].argmax(axis=1) - periods[1][0]
        assert np.mean(lags < 0 if name == "earlier" else lags > 0) > 0.5, text
    if name.endswith("_typical"):
        own, rest = (np.median(table.values[each].mean(axis=1)) for each in (rows, others))
        assert (own > rest) == (name == "above_typical"), text
    if name in ("higher", "lower", "rising", "falling", "excess", "dip", "shortfall"):
        _check_direction(table, rows, others, name, periods, text)
        _check_figures(findings, table, rows, others, name, periods, text)


def _check_amount(findings, table, difference, rows, text):
    """A finding of `sigterms` sets some areas against all the others."""
    amount, periods = difference.amount, difference.contrast.periods
    others = np.setdiff1d(findings.comparison(findings.result.most_likely_cluster), rows)
    others = np.setdiff1d([*others, *findings.result.most_likely_cluster.members], rows)
    steps = np.arange(table.values.shape[1])

    def gap(times):
        own, rest = (table.level(each, times, exact=True) for each in (rows, others))
        return own - rest if table.expected is None else np.log(own / rest)

    then, *late = (steps[first : last + 1] for first, last in periods)
    size = np.log(amount.estimate) if amount.is_ratio else amount.estimate
    if amount.term == "trend":
        assert size * (gap(late[0]) - gap(then)) > 0, text
    elif amount.term == "episode":
        assert abs(gap(then) - gap(np.setdiff1d(steps, then)) - size) < 0.2 * abs(size), text
        assert figures.during(findings, periods[0]) in text
        if len(findings.variable_names) == 1:
            assert "an excess" not in text or gap(then) > 0, text
            assert "a shortfall" not in text or gap(then) < 0, text
    elif amount.term == "timing" and amount.middles:
        turn = np.exp(2j * np.pi * steps / len(amount.inside))
        own, rest = (table.values[each].mean(axis=0) @ turn for each in (rows, others))
        assert abs(np.angle(own / rest) / (2 * np.pi) * 365 - size * findings.shift_unit) < 7, text


def _check_direction(table, rows, others, name, periods, text):
    whole = table.lift(rows, others, name, periods)
    each = np.array([table.lift(row, others, name, periods) for row in rows])
    assert whole > 0, text
    assert np.mean(each > 0) > 0.5, text
    if len(rows) > 2 and " of the " not in text.partition(",")[0]:
        without = (table.lift(np.setdiff1d(rows, row), others, name, periods) for row in rows)
        assert min(without) > 0.4 * whole, text
    if name in ("excess", "dip", "shortfall"):
        ((first, last),) = periods
        rest = np.setdiff1d(np.arange(table.values.shape[1]), np.arange(first, last + 1))
        if name == "dip" and table.expected is None:
            assert table.level(rows, periods[0]) < table.level(rows, rest, exact=True), text
        if table.values[others].min() >= 0:
            then, usually = (
                table.level(rows, times, exact) / max(table.level(others, times, exact), 1e-300)
                for times, exact in ((periods[0], False), (rest, True))
            )
            sides = [table.level(rows, (t, t)) > table.level(others, (t, t)) for t in rest]
            always = np.mean(sides) > 0.9 if name == "excess" else np.mean(sides) < 0.1
            assert not (always and abs(usually - 1) > 0.75 * abs(then - 1)), text


def _check_figures(findings, table, rows, others, name, periods, text):
    if table.expected is not None and name in ("higher", "lower"):
        cells = np.ix_(rows, np.r_[periods[0][0] : periods[0][1] + 1])
        pairs = re.findall(rf"(?:were|was) ({FIGURE}) [^,;]*?where ({FIGURE}) were", text)
        counts = table.observed[cells].sum(), table.expected[cells].sum()
        assert any(all(map(near, pair, counts)) for pair in pairs), text
    elif table.expected is None and not findings.result.weighted and not findings.result.terms:
        printed = re.findall(FIGURE, text)
        for level in (table.level(each, period) for each in (rows, others) for period in periods):
            assert any(near(figure, level) for figure in printed), (level, text)
    for period in periods:
        assert figures.is_whole(findings, period) or figures.during(findings, period) in text
