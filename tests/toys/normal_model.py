"""A model from outside: Kulldorff's normal scan of each area's mean, with an option of its own."""

import numpy as np

from sigfss.engine.catalog.model import Model
from sigfss.engine.catalog.option import Option
from sigfss.engine.inference.plain_scanner import AdditiveFit

SIGN = Option("TOY_SIGN", "count", 1, "Side", "1 for high means, -1 for low.", limits=(-1, 1))


class NormalFit(AdditiveFit):
    def statistics(self):
        means = self.sample.values.mean(axis=(1, 2))
        return np.column_stack([np.ones(len(means)), means, means**2])

    def score(self, sums, totals):
        (n, total, squares), inside = totals, sums[..., 0]
        excess = np.maximum(self.settings.toy_sign * (sums[..., 1] - inside * total / n), 0)
        explained = excess**2 * n / (inside * (n - inside)) / (squares - total**2 / n)
        return -n / 2 * np.log1p(-explained)[..., None]

    def draw_null(self, statistics, stream):
        return stream.permutation(statistics)


class Normal(Model):
    key, name, advice = "toy_normal", "Toy normal", "Use it for a difference in the mean."
    options = (SIGN,)
    fitted = NormalFit
