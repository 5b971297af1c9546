"""The page in Chromium, on loopback: its start, its speed, its views and its memory."""

import gzip
import json
import re
import shutil
import tempfile
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import median

from playwright.sync_api import expect, sync_playwright

from benchmarks.linear import evolved, text_to_distance
from benchmarks.report import best_times, heading, row
from doubledist.page.bridge import Bridge
from doubledist.page.site.output import write_folder
from doubledist.page.site.runtime import runtime
from e2e.app import App, file, served
from e2e.browsers import launch
from tests.support import DURUM, REAL, simulated
from tests.test_copies_synteny import BREAD_WHEAT

BARE_WORKER = """import { loadPyodide } from "./pyodide.mjs";
postMessage((await loadPyodide()).runPython("1"));"""
BARE_PAGE = """<script>window.started = new Promise(resolve => {
    new Worker("worker.js", { type: "module" }).onmessage = () => resolve(performance.now());
})</script>"""
HAS_SUBGENOMES = "drawn() && one('#viewport').textContent.includes('Subgenomes')"
SOLVE = "one('#solve').click()"
# Between the end of a solve and the start of its drawing, the old picture passes for a new one.
# So `drawn` must still hold once the page has had its turn.
OPEN_VIEW = """async (view) => {
    const began = performance.now();
    await timed(() => one(`#tab-${view}, [data-view=${view}]`).click(), drawn);
    while (!drawn()) await until(drawn);
    return (performance.now() - began) / 1000;
}"""


@contextmanager
def fresh(playwright, url):
    """A new browser each time, so that nothing is cached or compiled."""
    with launch(playwright, "chromium") as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 900})
        page.add_init_script(path=Path(__file__).with_name("timers.js"))
        page.goto(url)
        yield App(page)


def timed(app, action, done):
    return app.page.evaluate(f"timed(() => {{ {action} }}, {done})")


def start(visit, folder):
    heading("start in Chromium (median of 5)")
    bare, picture, live = [], [], []
    for _ in range(5):
        with visit("bare/") as app:
            bare.append(app.page.evaluate("started") / 1000)
        with visit() as app:
            picture.append(app.page.evaluate("firstPicture") / 1000)
            app.submit("[1 2]", "[1 -2] [2 1]")
            live.append(app.page.evaluate("until(answered)") / 1000)
            fetched = app.page.evaluate("performance.getEntriesByType('resource').map(r => r.name)")
    row("first solved picture", median(picture), " s", 0.5)
    seconds = f"{median(live):.2f} s and {median(bare):.2f} s"
    row("first live answer, against a bare Pyodide", median(live) / median(bare), "x", 1.3, seconds)
    paths = {folder / name.split(f"/{folder.name}/")[1] for name in fetched} | {
        folder / "index.html"
    }
    size = sum(len(gzip.compress(path.read_bytes(), 6)) for path in paths)
    row("download before it, gzipped", size / 1e6, " MB", 7)


def solving(app):
    heading("solving in Chromium")
    times = {}
    app["#k"].select_option("dcj")
    # The small one first, so that it pays for loading HiGHS.
    for path in sorted(REAL.glob("yeast/*.grimm"), key=lambda p: p.stem != "Scerevisiae_Skluyveri"):
        app.singular.fill(path.read_text())
        app.duplicated.fill("")
        times[path.stem] = timed(app, SOLVE, "answered")
        expect(app["#proof"]).to_contain_text("optimal")
    if REAL.is_dir():
        row(
            "DCJ, Scerevisiae_Skluyveri, from Python being ready",
            times["Scerevisiae_Skluyveri"],
            " s",
            2,
        )
        app.singular.fill((REAL / "yeast/Scerevisiae_Skluyveri.grimm").read_text())
        proven = "() => one('#total-proof').textContent === 'optimal'"
        seconds = timed(app, "one('#find-ancestor').click()", proven)
        expect(app["#total"]).to_have_text("DCJ total 142")
        row("its ancestor, proven at 142", seconds, " s", 15)
        slowest = max(times, key=times.get)
        row("DCJ, the slowest yeast pair", times[slowest], " s", 90, slowest)

    text, seconds = evolved(100_000), []
    app.jump_to("paper")
    for i in range(4):
        app.page.evaluate("text => window.large = new File([text], 'pair')", text + "\n" * i)
        drop = """const dataTransfer = new DataTransfer(); dataTransfer.items.add(large);
            one('#distance').textContent = '';
            dispatchEvent(new DragEvent('drop', { dataTransfer }))"""
        seconds.append(timed(app, drop, "answered"))
        app.settled()
    native, library = best_times(partial(same_requests, text), partial(text_to_distance, text, 6))
    both = f"{min(seconds):.2f} s from the drop, and {library:.2f} s"
    row(
        "100,000 families, against CPython's text to distance",
        min(seconds) / library,
        "x",
        2.5,
        both,
    )
    row("the same, against the page's requests on CPython", min(seconds) / native, "x", 2.5)


def maize(app):
    heading("sorghum and maize in Chromium")
    app.page.wait_for_timeout(5000)  # the spare worker would compete for the two cores
    app.page.evaluate(
        """one('#files').addEventListener('change', () => { window.drop = timed(() => {},
            () => one('#basis').textContent.includes('Maize') && answered() && drawn()) })"""
    )
    app.open(*(REAL / "grass" / n for n in ("Sorghum.gff", "Maize.gff", "Orthogroups.tsv")))
    row("from opening the files to the picture", app.page.evaluate("drop"), " s", 10)
    row(
        "opening a view while the other N are solved",
        app.page.evaluate(OPEN_VIEW, "chromosomes"),
        " s",
    )
    app.page.evaluate("until(resolved)")
    for view in "graph", "ribbons", "karyotype", "dotplot":
        seconds = app.page.evaluate(OPEN_VIEW, view)
        frame = f"a frame while panning: {app.page.evaluate('panning()'):.0f} ms"
        row(f"opening the view {view}", seconds, " s", 1, frame)
        row("its SVG", len(app.download("SVG")) / 1e6, " MB", 2)


def open_with_stopwatch(app, files):
    """Open files, and return a function that tells the seconds from then until a state."""
    app.page.wait_for_timeout(5000)  # the spare worker would compete for the two cores
    app.page.evaluate("one('#files').addEventListener('change', () => began = performance.now())")
    app.open(*files)

    def seconds_until(done):
        return app.page.evaluate(f"until(() => {done}).then(now => (now - began) / 1000)")

    return seconds_until


def wheat(app):
    heading("barley and durum wheat in Chromium, from opening the files")
    seconds_until = open_with_stopwatch(app, DURUM)
    row("to the dot plot of the subgenomes", seconds_until(HAS_SUBGENOMES), " s")
    app.page.evaluate("one('#enlarge-resolution').click()")
    has_all = "drawn() && document.querySelectorAll('#viewport [data-n]').length == 4"
    row("and on to the resolution view, with four N", seconds_until(has_all), " s", 20)


def bread_wheat(app):
    heading("barley and bread wheat in Chromium, from opening the files")
    seconds_until = open_with_stopwatch(app, BREAD_WHEAT)
    row("to the offer of three copies", seconds_until("one('#warnings button')"), " s")
    app.press("Solve with 3 copies")
    seconds = seconds_until(f"{HAS_SUBGENOMES} && one('#lead').textContent.includes('3 copies')")
    expect(app["#proof"]).to_have_text("optimal")
    row("and on to the dot plot of three subgenomes, proven", seconds, " s", 30)


def same_requests(text):
    bridge = Bridge()
    given = {"texts": [text, ""], "files": [], "copies": 2, "format": "", "names": ["", ""]}
    bridge.set_input(json.dumps(given | {"drop": False}))
    for request in {"op": "read"}, {"op": "solve", "k": "6", "timeLimit": 60}:
        bridge.handle(json.dumps(request), lambda _: None)


def drawing(app):
    heading("drawing in Chromium")
    app.solve(simulated(50, 25))
    app.view("Squares")
    app.page.wait_for_timeout(5000)  # the spare worker would compete for the two cores
    click = "one('[data-square=\"{}\"]').dispatchEvent(new Event('click', {{ bubbles: true }}))"
    squares = app[".square"].evaluate_all("all => all.map(square => square.dataset.square)")
    times = [1000 * timed(app, click.format(i), "drawn") for i in squares]
    row("switching a square, 50 families", median(times), " ms", 50, f"slowest {max(times):.0f} ms")

    for families, limit in (5000, 1), (100_000, None):
        app.jump_to("paper")
        app.open(file("pair", evolved(families)))
        expect(app["#reading-summary"]).to_contain_text(f"{families:,}")
        app.settled()
        app.view("Graph")
        opened, frames = {}, []
        for view in (
            "squares",
            "steps",
            "chromosomes",
            "dotplot",
            "ribbons",
            "karyotype",
            "graph",
            "scenario",
            "profile",
        ):
            opened[view] = app.page.evaluate(OPEN_VIEW, view)
            frames.append(app.page.evaluate("panning()"))
        slowest = max(opened, key=opened.get)
        row(
            f"the slowest view to open, {families:,} families",
            opened[slowest],
            " s",
            limit,
            slowest,
        )
        row(f"a frame while panning (95th percentile), {families:,} families", max(frames), " ms")


def endurance(app):
    heading("200 solves in one tab, every other one a cancelled search")
    devtools = app.page.context.browser.new_browser_cdp_session()
    tab = app.page.context.new_cdp_session(app.page)
    hard = simulated(400, 8000)

    def megabytes():
        app.page.wait_for_timeout(6000)  # for the spare worker
        app.page.request_gc()
        processes = devtools.send("SystemInfo.getProcessInfo")["processInfo"]
        tabs = [Path(f"/proc/{p['id']}/status") for p in processes if p["type"] == "renderer"]
        return (
            max(int(re.search(r"VmRSS:\s+(\d+)", status.read_text())[1]) for status in tabs) / 1000
        )

    sizes, heaps = [], []
    for i in range(1, 101):
        app.solve(simulated(50 + i, 40), k="6")
        app.submit(hard)
        app["#k"].select_option("dcj")
        expect(app["#bounds"]).to_be_visible()
        app.press("Cancel")
        if i % 20 == 0:
            sizes.append(megabytes())
            heaps.append(tab.send("Runtime.getHeapUsage")["usedSize"] / 1e6)
    for name, series in ("the tab's process", sizes), ("its JavaScript heap", heaps):
        every = ", ".join(f"{size:.3g}" for size in series) + " MB"
        row(f"{name} after 200, against after 40", series[-1] / series[0], "x", None, every)


def run():
    with tempfile.TemporaryDirectory() as root, sync_playwright() as playwright:
        folder = Path(root, "site")
        write_folder(folder)
        shutil.copytree(runtime() / "node_modules/pyodide", folder / "bare")
        (folder / "bare/worker.js").write_text(BARE_WORKER)
        (folder / "bare/index.html").write_text(BARE_PAGE)
        with served(folder) as url:
            start(lambda path="": fresh(playwright, url + path), folder)
            for part in (
                [solving, drawing]
                + [maize, wheat, bread_wheat] * REAL.is_dir()
                + [endurance] * Path("/proc").is_dir()
            ):
                with fresh(playwright, url) as app:
                    part(app.ready())
