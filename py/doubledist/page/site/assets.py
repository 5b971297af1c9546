"""All that the site is made of, built in memory."""

import json
import math
import shutil
import sys
from hashlib import sha256
from pathlib import Path
from typing import Any

from ...formats.reading import FORMATS
from ...model.copies import COPY_LETTERS
from ...model.measure import PROFILE, k_to_json
from ...pairing.options import USUAL_MIN_BLOCKS
from ...teaching.examples import gallery, thumbnails
from ...teaching.gallery import GALLERY
from ...teaching.glossary import GLOSSARY
from ...teaching.story.figures import figures
from ...views import VIEWS
from ..bridge import Bridge
from . import SiteError, wheel
from .runtime import cached, micropip_wheel, run, runtime

# A wheel carries the page's sources inside the package; a checkout has them at its top.
_HERE = Path(__file__).parent
WEB = _HERE / "web" if (_HERE / "web").is_dir() else _HERE.parents[3] / "web"
# The first picture is drawn at these widths, and the page takes the widest that fits.
_FIRST_WIDTHS = (320, 500, 700)


def assets() -> dict[str, bytes]:
    """What the page loads, by plain name. `pages` decides how each reaches the browser."""
    modules = runtime() / "node_modules"
    micropip = micropip_wheel()
    return {
        "worker.js": bundle("engine/worker.js"),
        "story.json": json.dumps(figures(), separators=(",", ":")).encode(),
        "thumbnails.json": json.dumps(thumbnails(), separators=(",", ":")).encode(),
        "pyodide.asm.wasm": (modules / "pyodide/pyodide.asm.wasm").read_bytes(),
        "highs.wasm": (modules / "highs/build/highs.wasm").read_bytes(),
        micropip.name: micropip.read_bytes(),
        wheel.NAME: wheel.wheel(),
        **precompiled(),
    }


def bundle(entry: str) -> bytes:
    """A script or style sheet of web/ with all that it imports, as one minified file."""
    script = _HERE / "bundle.cjs"
    return run("node", script, runtime(), entry, cwd=WEB, purpose=f"bundle {entry}").encode()


def precompiled() -> dict[str, bytes]:
    """The archives that `bytecode` writes, from the cache if nothing in them has changed.

    If they cannot be made, the plain standard library does too, with a slower start.
    """
    own_wheel = wheel.wheel()
    script = _HERE / "precompile.cjs"
    compiler = _HERE / "bytecode.py"

    def make(folder: Path) -> None:
        (folder / wheel.NAME).write_bytes(own_wheel)
        shutil.copy(micropip_wheel(), folder)
        run("node", script, runtime(), compiler, cwd=folder, purpose="compile Python ahead")

    key = sha256(own_wheel + script.read_bytes() + compiler.read_bytes() + runtime().name.encode())
    try:
        folder = cached(f"bytecode-{key.hexdigest()[:16]}", make)
    except SiteError as error:
        print(f"The site will start more slowly: {error}", file=sys.stderr)
        stdlib = runtime() / "node_modules/pyodide/python_stdlib.zip"
        return {stdlib.name: stdlib.read_bytes()}
    return {path.name: path.read_bytes() for path in sorted(folder.glob("*.zip"))}


def first_screen() -> dict[str, Any]:
    """All that the page shows before Python has started. It is `Boot` in web/types.d.ts."""
    lock = json.loads((runtime() / "node_modules/pyodide/pyodide-lock.json").read_bytes())
    return _first_example() | {
        "gallery": gallery(),
        "glossary": [term._asdict() for term in GLOSSARY],
        "views": _view_facts(),
        "profile": [str(k_to_json(k)) for k in PROFILE],
        "minBlocks": USUAL_MIN_BLOCKS,
        "copyLetters": COPY_LETTERS,
        "formats": FORMATS,
        "lock": {"info": lock["info"], "packages": {}},  # so that nothing can be asked of a CDN
    }


def _first_example() -> dict[str, Any]:
    """The paper's example, solved and drawn through the bridge just as the page would ask."""
    example = GALLERY[0]
    given = {
        "texts": [example.singular, example.duplicated],
        "files": [],
        "copies": 2,
        "format": "",
        "names": ["", ""],
        "drop": False,
        "losses": False,
        "minBlock": None,
        "columns": "",
        "homologColumns": "",
        "halve": False,
    }
    bridge = Bridge()
    bridge.set_input(json.dumps(given))

    def ask(op: str, **request: object) -> Any:
        reply = bridge.handle(json.dumps({"op": op, **request}), lambda _: None)
        return json.loads(reply)["value"]

    answer = ask("solve", k="6", timeLimit=0)
    view = {
        "view": "graph",
        "step": 0,
        "page": None,
        "gene": "",
        "kind": "",
        "points": [],
        "export": False,
    }
    return {
        "input": given,
        "reading": ask("read"),
        "answer": answer,
        "pictures": {w: ask("draw", answer=answer, width=w, **view) for w in _FIRST_WIDTHS},
    }


def _view_facts() -> dict[str, Any]:
    """What the page must know of each view to offer it: `ViewFacts` in web/types.d.ts."""
    return {
        name: {
            "title": view.title,
            "controls": view.controls,
            "needs": view.needs,
            "canHide": view.can_hide,
            "k": str(k_to_json(view.k)) if view.k else None,
            "mostGenes": None if view.most_genes == math.inf else view.most_genes,
        }
        for name, view in VIEWS.items()
    }
