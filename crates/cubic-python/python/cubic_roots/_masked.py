"""Masked arrays: a result is masked in just the rows where an argument has a masked number."""

import re
from typing import Any

import numpy as np
from numpy.ma import MaskedArray

from ._ufuncs import NOT_FINITE


def call(ufunc: np.ufunc, arguments: tuple[Any, ...], options: dict[str, Any]) -> object:
    """Solve the data and mask the results, or return NotImplemented to leave the call to NumPy.

    A ufunc comes here whenever it is given an array of any subclass.
    """
    inputs, out = arguments[: ufunc.nin], options.get("out")
    outs = (*arguments[ufunc.nin :], *(out if isinstance(out, tuple) else [out]))
    operands = (*inputs, *outs)
    if not any(isinstance(k, MaskedArray) for k in operands) or any(map(_overrides, operands)):
        return NotImplemented

    outs = (outs + (None,) * ufunc.nout)[: ufunc.nout]
    is_masked = any(np.ma.is_masked(k) for k in inputs if isinstance(k, MaskedArray))
    if is_masked and (obstacle := _obstacle(outs, options)):
        raise ValueError(
            f"{ufunc.__name__} cannot mask its result with {obstacle}: pass x.filled(np.nan)"
        )

    bare = {**options, "out": _data(out)} if "out" in options else options
    solved = ufunc(*map(_data, arguments), **bare)
    rows = _masked_rows(ufunc, inputs) if is_masked else np.False_
    results = [
        _masked(result, out, rows, axes, options)
        for result, out, axes in zip(
            solved if ufunc.nout > 1 else [solved], outs, _axes(ufunc)[ufunc.nin :], strict=True
        )
    ]
    return tuple(results) if ufunc.nout > 1 else results[0]


def _overrides(operand: object) -> bool:
    """Whether it takes over the call, as a Dask array does. It will call again for its parts."""
    plain = np.ndarray.__array_ufunc__
    return getattr(type(operand), "__array_ufunc__", plain) is not plain


def _obstacle(outs: tuple[object, ...], options: dict[str, Any]) -> str | None:
    if "axes" in options or "axis" in options:
        return "axes= or axis="
    if not options.get("subok", True):
        return "subok=False"
    if any(isinstance(out, np.ndarray) and not isinstance(out, MaskedArray) for out in outs):
        return "an out= that has no mask"
    return None


def _data(operand: object) -> object:
    if isinstance(operand, MaskedArray):
        return operand.data
    if isinstance(operand, tuple):
        return tuple(k.data if isinstance(k, MaskedArray) else k for k in operand)
    return operand


def _axes(ufunc: np.ufunc) -> list[tuple[int, ...]]:
    """For each operand, the axes within one row of it."""
    names = re.findall(r"\((.*?)\)", ufunc.signature or "()" * ufunc.nargs)
    return [tuple(range(-len(re.findall(r"\w+", each)), 0)) for each in names]


def _masked_rows(ufunc: np.ufunc, inputs: tuple[object, ...]) -> Any:  # noqa: ANN401
    rows: Any = np.False_
    for operand, axes in zip(inputs, _axes(ufunc), strict=False):
        if isinstance(operand, MaskedArray):
            rows = rows | np.ma.getmaskarray(operand).any(axis=axes)
    return rows


def _masked(
    result: Any,  # noqa: ANN401
    out: object,
    rows: Any,  # noqa: ANN401
    axes: tuple[int, ...],
    options: dict[str, Any],
) -> object:
    """The result with a mask, under which it holds what a row of NaNs would give."""
    if not isinstance(out, MaskedArray):
        if isinstance(out, np.ndarray) or not options.get("subok", True):
            return result
        if np.ndim(result) == 0 and rows:
            return np.ma.masked
        out = np.ma.asarray(result)
    where = options.get("where", True)
    hidden = np.expand_dims(rows, axes) & where
    nothing = {"f": np.nan, "c": complex(np.nan, np.nan)}.get(out.dtype.kind, NOT_FINITE)
    np.copyto(out.data, np.array(nothing), casting="unsafe", where=hidden)
    out.mask = np.where(where, hidden, np.ma.getmaskarray(out))
    return out
