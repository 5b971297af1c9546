"""The page's requests about exercises: ``{op: "homework", task, ...}``.

"practice"   {level, seed} -> {texts, k, exercise}
    The first exercise of that level and seed. `k` is text, and `exercise` is its name.

"set"        {count, level, seed, site} -> {rows, tsv, worksheet: {file, body, css}}
    A row is {exercise, singular, duplicated, k, distance, link}, and `tsv` is what the command line
    prints. `site` is the page's address; its fragment is dropped. `file` is a whole HTML file, and
    `body` its ``<div class="worksheet">``.

"hand in"    {exercise, student, distance, k, moves} -> {text}
    Of the input that the request is sent with: its genomes, and its `labels`. `moves` are those of
    the view "squares". `distance` is a number, what the student typed, or null. `exercise` and
    `student` may be empty. No answer is checked or given away.

"mark"       {files: [{name, data}], text} -> {rows, tsv, found}
    `data` is base64, and `files` or `text` may be left out. A row is {file, student, exercise, k,
    valid, score, distance, claimed, optimum, note}. `valid` is "yes" or "no", and an unknown number
    is null. `score` and `distance` are those of the student's doubling; `claimed` and `optimum` are
    distances. A saved result, and any other file, gets rows too. `found` counts only the hand-ins,
    whole or damaged, so 0 means that the files are something else.

A count, level, seed, site or distance that cannot be used is an InputError, and so a `problem`.
"""

from base64 import b64decode

from ...formats.saved.json_text import Json
from ...formats.source import Source
from ...model.errors import InputError
from ...model.measure import parse_k
from ...model.words import quote
from .session import Session


def handle(request: Json, session: Session) -> Json:
    """The reply to one task. Each imports what it needs, so that the first answer comes sooner."""
    match request["task"]:
        case "practice":
            return _practice(request)
        case "set":
            return _set(request)
        case "hand in":
            return _hand_in(request, session)
        case "mark":
            return _mark(request)
    raise KeyError(request["task"])


def _practice(request: Json) -> Json:
    from ...teaching.exercises import K, exercises

    (exercise,) = exercises(1, _whole(request, "level"), _whole(request, "seed"))
    return {"texts": list(map(str, exercise.genomes)), "k": str(K), "exercise": exercise.name}


def _set(request: Json) -> Json:
    from ...teaching.exercises import exercises
    from ...teaching.homework.sets import LOCAL_SITE, as_tsv, set_rows
    from ...teaching.homework.worksheet import worksheet

    count, level, seed = (_whole(request, name) for name in ("count", "level", "seed"))
    made = exercises(count, level, seed)
    rows = set_rows(made, request.get("site") or LOCAL_SITE)
    pages = worksheet(made, level, seed)._asdict()
    return {"rows": rows, "tsv": as_tsv(rows), "worksheet": pages}


def _hand_in(request: Json, session: Session) -> Json:
    from ...formats import hand_in

    k, pair = str(request["k"]), session.given.analysis.comparison
    if pair.duplicated.copies > 2:
        raise InputError(f"homework needs two copies, and this D has {pair.duplicated.copies}")
    answer = session.solve({"k": k, "timeLimit": 0}, send=lambda _: None)  # only to play on
    doubled, labelled = session.result({"answer": answer, "moves": request["moves"]}).genomes
    claim = request.get("distance")
    work = hand_in.HandIn(
        exercise=request.get("exercise") or "",
        student=request.get("student") or "",
        k=parse_k(k),
        singular=pair.singular.genome,
        duplicated=pair.duplicated.genome,
        labelled=labelled,
        doubled=doubled,
        distance=None if claim is None else hand_in.parse_distance(str(claim)),
        losses=pair.losses,
    )
    return {"text": hand_in.write(work)}


def _mark(request: Json) -> Json:
    from ...teaching.homework.marking import mark
    from ...teaching.homework.sets import as_tsv

    sources = [Source(file["name"], b64decode(file["data"])) for file in request.get("files") or []]
    if (request.get("text") or "").strip():
        sources.append(Source("pasted", request["text"]))
    if not sources:
        raise InputError("there is nothing to mark: paste hand-ins, or drop their files")
    marked = mark(sources)
    rows = [each.as_row() for each in marked.rows]
    return {"rows": rows, "tsv": as_tsv(rows), "found": marked.hand_ins}


def _whole(request: Json, name: str) -> int:
    """A number from one of the page's fields, where anything can be typed."""
    text = "" if request[name] is None else str(request[name])
    try:
        return int(text)
    except ValueError:
        raise InputError(f"the {name} must be a whole number; got {quote(text)}") from None
