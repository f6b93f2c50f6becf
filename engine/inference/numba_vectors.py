"""What the compiled kernels share: vectors of null maps, spelled out for LLVM.

LLVM maps them to any processor. Left to vectorise plain loops, Numba needs so many lanes that the
sums outgrow the cache: that runs at half the speed or less, and takes far longer to compile.
"""

from __future__ import annotations

from typing import Any

import numba
from llvmlite import ir
from numba.core import cgutils

INDEX = ir.IntType(64)
# Counting references to each array would cost more than the work on it.
FLAGS = {"nogil": True, "error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}


def array_of(kind: Any, dimensions: int) -> Any:
    """Give a type for a signature. What another process sent may lie in its read-only message."""
    return numba.types.Array(kind, dimensions, "C", readonly=True)


def unpacked(context: Any, build: Any, signature: Any, arguments: Any) -> list[Any]:
    """Give an intrinsic's arguments, with its arrays as structures."""
    return [
        context.make_array(kind)(context, build, value)
        if isinstance(kind, numba.types.Array)
        else value
        for kind, value in zip(signature.args, arguments)
    ]


class Vectors:
    """Emits code that sees an array as a flat list of vectors of `lanes` numbers."""

    def __init__(self, build: Any, lanes: int) -> None:
        self._build, self._lanes = build, lanes

    def of(self, number: Any) -> Any:
        """Give the type of a vector of such numbers."""
        return ir.VectorType(number, self._lanes)

    def item(self, array: Any, index: Any) -> Any:
        """Load one number."""
        return self._build.load(self._build.gep(array.data, [index]))

    def load(self, array: Any, index: Any) -> Any:
        """Load one vector."""
        return self._build.load(self._address(array, index), align=2)

    def store(self, vector: Any, array: Any, index: Any) -> None:
        """Store one vector."""
        self._build.store(vector, self._address(array, index), align=2)

    def prefetch(self, array: Any, index: Any) -> None:
        """Ask for a vector to be brought into the cache."""
        number, byte = ir.IntType(32), ir.IntType(8).as_pointer()
        kind = ir.FunctionType(ir.VoidType(), [byte, number, number, number])
        function = cgutils.get_or_insert_function(self._build.module, kind, "llvm.prefetch")
        address = self._build.bitcast(self._address(array, index), byte)
        # For reading, to be kept close, as data.
        self._build.call(function, [address, number(0), number(3), number(1)])

    def spread(self, number: Any) -> Any:
        """Put a number in every lane."""
        zero = self.of(number.type)(None)
        first = self._build.insert_element(zero, number, INDEX(0))
        return self._build.shuffle_vector(first, zero, self.of(ir.IntType(32))(None))

    def larger(self, one: Any, other: Any) -> Any:
        """Give the larger float in each lane."""
        return self._build.select(self._build.fcmp_ordered(">", one, other), one, other)

    def _address(self, array: Any, index: Any) -> Any:
        kind = self.of(array.data.type.pointee).as_pointer()
        return self._build.gep(self._build.bitcast(array.data, kind), [index])
