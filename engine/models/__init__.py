"""The models. Nothing outside this folder tests which one it has."""

from .functional.methods import METHODS
from .permutation import Permutation
from .poisson import Poisson

BUILT_IN = (*METHODS, Poisson(), Permutation())
