import pytest
from samples import UFUNCS


@pytest.fixture(params=UFUNCS, ids=lambda ufunc: ufunc.__name__)
def ufunc(request):
    return request.param
