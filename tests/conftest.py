import io
import sys

import pytest

from doubledist.cli import main
from doubledist.solvers.packing import exhaustive
from tests.support import FORMATS


@pytest.fixture(params=["as shipped", "all by LP"])
def route(request, monkeypatch):
    """Small cases never reach the LP, unless the exhaustive solver is kept from them."""
    if request.param == "all by LP":
        monkeypatch.setattr(exhaustive, "MOST_RESOLUTIONS_TO_TRY", 0)


@pytest.fixture(params=["a sample", pytest.param("in full", marks=pytest.mark.slow)])
def some(request):
    """Takes every seventh of a test's cases, or in the slow tier all of them."""
    step = 7 if request.param == "a sample" else 1
    return lambda cases: list(cases)[::step]


@pytest.fixture
def run(capsys, monkeypatch):
    monkeypatch.chdir(FORMATS)

    def run(*arguments, stdin="", status=0):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        try:
            code = main(list(map(str, arguments)))
        except SystemExit as exit:
            code = exit.code
        out, err = capsys.readouterr()
        assert code == status, err
        return err if status else out

    return run
