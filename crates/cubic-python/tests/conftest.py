import ctypes
import os

import pytest
from samples import UFUNCS


@pytest.fixture(params=UFUNCS, ids=lambda ufunc: ufunc.__name__)
def ufunc(request):
    return request.param


@pytest.fixture(scope="session")
def library():
    """The C library, whose path must be in CUBIC_LIB."""
    return ctypes.CDLL(os.environ["CUBIC_LIB"])
