import pytest

from doubledist.solvers.packing import branching


@pytest.fixture(params=["as shipped", "all by LP"])
def route(request, monkeypatch):
    """Small cases never reach the LP, unless the exhaustive solver is kept from them."""
    if request.param == "all by LP":
        monkeypatch.setattr(branching, "SMALL", 0)
