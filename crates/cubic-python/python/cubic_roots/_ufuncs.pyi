from collections.abc import Sequence
from types import EllipsisType
from typing import Any, Final, Generic, Literal, TypeAlias, TypedDict, TypeVar, type_check_only

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray
from typing_extensions import Unpack

_Result_co = TypeVar("_Result_co", covariant=True)
_Out: TypeAlias = NDArray[Any] | tuple[NDArray[Any]] | EllipsisType | None
_Reals: TypeAlias = NDArray[np.floating[Any]]

@type_check_only
class _Options(TypedDict, total=False):
    casting: Literal["no", "equiv", "safe", "same_kind", "unsafe"]
    order: Literal["K", "A", "C", "F"] | None
    dtype: DTypeLike | None
    subok: bool
    signature: str | tuple[DTypeLike | None, ...]

@type_check_only
class _AxisOptions(_Options, total=False):
    axes: Sequence[int | tuple[int, ...]]
    axis: int

@type_check_only
class _Roots(np.ufunc, Generic[_Result_co]):  # type: ignore[misc]
    def __call__(
        self,
        a: ArrayLike,
        b: ArrayLike,
        c: ArrayLike,
        d: ArrayLike,
        /,
        out: _Out = None,
        **options: Unpack[_AxisOptions],
    ) -> _Result_co: ...

@type_check_only
class _Count(np.ufunc):  # type: ignore[misc]
    # An array of int8, or one int8 if all four are scalars.
    def __call__(
        self,
        a: ArrayLike,
        b: ArrayLike,
        c: ArrayLike,
        d: ArrayLike,
        /,
        out: _Out = None,
        *,
        where: ArrayLike = True,
        **options: Unpack[_Options],
    ) -> NDArray[np.int8] | Any: ...  # noqa: ANN401

@type_check_only
class _BezierRoots(np.ufunc):  # type: ignore[misc]
    def __call__(
        self,
        p0: ArrayLike,
        p1: ArrayLike,
        p2: ArrayLike,
        p3: ArrayLike,
        level: ArrayLike,
        /,
        out: _Out = None,
        **options: Unpack[_AxisOptions],
    ) -> _Reals: ...

@type_check_only
class _Eigenvalues(np.ufunc):  # type: ignore[misc]
    def __call__(
        self, matrix: ArrayLike, /, out: _Out = None, **options: Unpack[_AxisOptions]
    ) -> _Reals: ...

__all__ = [
    "__version__",
    "EVERY_NUMBER",
    "NOT_FINITE",
    "real_roots",
    "root_count",
    "all_roots",
    "bezier_roots",
    "eigenvalues",
]

__version__: Final[str]
EVERY_NUMBER: Final = -1
NOT_FINITE: Final = -2

real_roots: Final[_Roots[_Reals]]
root_count: Final[_Count]
all_roots: Final[_Roots[NDArray[np.complexfloating[Any, Any]]]]
bezier_roots: Final[_BezierRoots]
eigenvalues: Final[_Eigenvalues]
