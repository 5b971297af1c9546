"""The site's files by path: a folder for a web server, or one page that holds everything."""

import gzip
import json
from base64 import b64encode
from hashlib import sha256
from pathlib import PurePosixPath
from string import Template

from .assets import WEB, assets, bundle, first_screen

MARK = '<meta name="generator" content="doubledist">'
_POLICY = (
    "default-src 'none'; img-src data: blob:; base-uri 'none'; form-action 'none'; "
    "script-src {script} 'wasm-unsafe-eval'; style-src {style}; worker-src {worker}; "
    "connect-src {connect}"
)


def folder_files() -> dict[str, bytes]:
    """Each name holds a hash of its content, so versions cannot mix. The page comes last."""
    files, listed = {}, {}
    for name, data in assets().items():
        path = PurePosixPath(name)
        url = f"assets/{path.stem}-{sha256(data).hexdigest()[:12]}{path.suffix}"
        files[url] = data
        listed[name] = {"url": url, "integrity": _integrity(data), "size": len(data)}
    page = _page(
        {"assets": listed, "offline": True},
        _POLICY.format(script="'self'", style="'self'", worker="'self'", connect="'self'"),
        f'<link rel="stylesheet" href="{listed["style.css"]["url"]}">',
        f'<script type="module" src="{listed["main.js"]["url"]}"></script>',
    )
    version = sha256(page).hexdigest()[:12]
    page += f"<!-- {version} -->\n".encode()
    constant = (
        f"const SITE = {json.dumps({'version': version, 'assets': list(listed.values())})};\n"
    )
    worker = constant.encode() + bundle("service-worker.js")
    return {**files, ".nojekyll": b"", "service-worker.js": worker, "index.html": page}


def single_file() -> bytes:
    files = assets()
    script, style = files.pop("main.js"), files.pop("style.css")
    listed = {name: {"size": len(data)} for name, data in files.items()}
    packed = "".join(
        f'<script type="text/plain" id="{name}">'
        f"{b64encode(gzip.compress(data, mtime=0)).decode()}</script>\n"
        for name, data in files.items()
    )
    script_hash, style_hash = f"'{_integrity(script)}'", f"'{_integrity(style)}'"
    return _page(
        {"assets": listed, "offline": False},
        _POLICY.format(script=script_hash, style=style_hash, worker="data:", connect="data:"),
        f"<style>{style.decode()}</style>",
        f'{packed}<script type="module">{script.decode()}</script>',
    )


def _page(site: dict[str, object], policy: str, style: str, script: str) -> bytes:
    boot = json.dumps(first_screen() | site, separators=(",", ":")).replace("<", "\\u003c")
    template = Template((WEB / "index.html").read_text(encoding="utf-8"))
    return template.substitute(policy=policy, style=style, boot=boot, script=script).encode()


def _integrity(data: bytes) -> str:
    return "sha256-" + b64encode(sha256(data).digest()).decode()
