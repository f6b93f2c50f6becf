"""The models. Nothing outside this folder tests which one it has."""

from .bernoulli import Bernoulli
from .categories import Multinomial, Ordinal
from .functional.methods import METHODS
from .outbreak import Outbreak
from .permutation import Permutation
from .poisson import Poisson
from .sigterms import SigTerms

BUILT_IN = (
    *METHODS,
    *(SigTerms(), Poisson(), Permutation(), Outbreak()),
    *(Bernoulli(), Ordinal(), Multinomial()),
)
