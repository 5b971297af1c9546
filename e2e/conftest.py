from contextlib import ExitStack

import pytest
from playwright.sync_api import sync_playwright

from doubledist.site.output import write_folder
from e2e.app import App, served
from e2e.browsers import launch


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("root") / "course"
    write_folder(folder)
    return folder


@pytest.fixture(scope="session")
def url(site):
    with served(site) as address:
        yield address


@pytest.fixture(scope="session")
def browser():
    """By name, started when first asked for."""
    with sync_playwright() as playwright:
        started = {}
        yield lambda name: started.get(name) or started.setdefault(name, launch(playwright, name))
        for each in started.values():
            each.close()


@pytest.fixture
def visit(browser, url):
    """Opens the page in a new profile. An uncaught error or an outside request fails the test."""
    faults = []

    def visit(address=url, name="chromium", before=None, **options):
        context = browser(name).new_context(viewport={"width": 1366, "height": 900}, **options)
        cleanup.callback(context.close)
        page = context.new_page()
        own = address.split("#")[0], "data:", "blob:"
        context.on("request", lambda r: r.url.startswith(own) or faults.append(r.url))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda m: "Content Security" in m.text and faults.append(m.text))
        if before:
            before(page)
        page.goto(address)
        return App(page)

    with ExitStack() as cleanup:
        yield visit
    assert not faults


@pytest.fixture
def app(visit):
    return visit().ready()
