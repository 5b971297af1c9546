"""An InputError in the page's terms: a sentence, the place, and the ways out as buttons."""

from contextlib import suppress

from ...formats.saved.json_text import Json
from ...formats.source import Source
from ...formats.tables import condensed
from ...formats.text import decode
from ...model.errors import Incomplete, InputError, NoBlocks, OutdatedAncestor
from ...model.genome import Genome
from ...pairing.copy_numbers import OtherCopies, Unpaired
from .files import about_files, about_incomplete_files
from .given import Given, editable, for_the_page
from .sequences import listed_sequences

_LONGEST_EXCERPT = 200  # characters


def problem(error: InputError, given: Given) -> Json:
    """Only the message's first line is kept: the rest names options, where the page has buttons."""
    fields: Json = {
        "message": error.headline,
        "source": error.source,
        "line": error.line,
        "notes": list(map(for_the_page, error.assumptions)),
        "incomplete": isinstance(error, Incomplete),
        "needsColumns": "--columns" in str(error) or "--homolog-columns" in str(error),
        "noBlocks": isinstance(error, NoBlocks),
        "isOutdated": isinstance(error, OutdatedAncestor),
    }
    if isinstance(error, Unpaired):
        fields |= {
            "rows": error.rows,
            "canDrop": error.can_drop,
            "fits": error.fits and _offer(error.fits),
            "hasLosses": error.has_losses,
        }
    if reading := given.known_reading:  # the genomes were read, and it is the pair that is wrong
        fields["choices"] = given.choices()
        fields["sequences"] = listed_sequences(given)
        fields |= about_files(given.sources, reading, comparison=None)
        if len(reading.genomes) == 1:
            fields |= _of_one_genome(reading.genomes[0].genome, error, given)
    elif isinstance(error, Incomplete):
        fields |= about_incomplete_files(given.sources)
    for source in given.sources:
        if error.line and source.name == error.source:
            fields |= _excerpt(source, error.line)
    return fields


def _offer(other: OtherCopies) -> Json:
    return {"copies": other.copies, "losses": other.needs_losses, "isLikely": other.is_likely}


def _of_one_genome(genome: Genome, error: InputError, given: Given) -> Json:
    """Offer to halve it, and put its text into the field that fits its copy numbers."""
    copy_numbers = set(genome.families().values())
    has_two = 2 in copy_numbers and given.options.copies <= 2  # halving is not for more
    text = editable(genome) or ""
    fields: Json = {
        "canHalve": not given.wants_halving and has_two,
        "hasLosses": given.wants_halving and has_two and 1 in copy_numbers,
        "canDrop": given.wants_halving and has_two,
        "texts": [text, ""] if genome.is_singular else ["", text],
    }
    if isinstance(error, Incomplete) and given.empty_fields:
        (empty,) = given.empty_fields
        fields["message"] = f"{empty}: this field is empty. Two genomes are needed."
        fields["source"] = empty
    return fields


def _excerpt(source: Source, line: int) -> Json:
    with suppress(InputError, IndexError):
        text = decode(source)
        if not condensed.is_condensed(text):  # its lines are not those of the user's file
            return {"excerpt": text.content.split("\n")[line - 1][:_LONGEST_EXCERPT]}
    return {}
