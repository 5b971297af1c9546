"""The library's way from files and text to genomes, and back."""

import os
from collections.abc import Iterable
from dataclasses import replace

from ..formats import unimog
from ..formats.reading import read
from ..formats.source import Source
from ..model.copies import checked_copies
from ..model.errors import InputError
from ..model.genome import Genome
from ..pairing import prepare
from ..pairing.options import Options
from .analysis import copies_to_read
from .arguments import handed_out
from .checks import check_genome, wrong_type
from .pair import Pair

File = str | os.PathLike[str] | bytes


def parse_genomes(text: str | bytes, format: str | None = None) -> list[Genome]:
    """The genomes of a text, in its order. The format is detected, unless it is given.

    >>> singular, duplicated = parse_genomes(">S\\n1 2 |\\n>D\\n1 -2 | 2 1 )")
    >>> print(duplicated.name, duplicated)
    D [1 -2] (2 1)
    """
    if not isinstance(text, str | bytes):
        raise wrong_type("text", "str or bytes", text, "to read files, use read_pair")
    reading = read([Source("", text)], format)
    if reading.tables:
        raise InputError("this holds gene tables, not gene orders; read it with read_pair")
    return handed_out(reading.genomes)


def read_pair(
    *files: File,
    homologs: File | None = None,
    format: str | None = None,
    singular: str | None = None,
    duplicated: str | None = None,
    copies: int | None = None,
    drop_unpaired: bool = False,
    losses: bool = False,
    min_block: int | None = None,
    columns: str | None = None,
    homolog_columns: str | None = None,
    exclude: str | Iterable[str] | None = None,
) -> Pair:
    """Prepare a singular and a duplicated genome from files, given as paths or as bytes.

    The options are those of ``doubledist solve``. Two gene tables need `homologs`; `singular` and
    `duplicated` choose by name among more than two genomes; `drop_unpaired` keeps only the
    families with one gene in S and `copies` in D, and `losses` also those with fewer. `min_block`
    chooses orthologs by position, in collinear blocks of so many genes, and implies `losses`.
    `columns` and `homolog_columns` name the columns of tables where those are ambiguous.
    `duplicated` may list a genome for each subgenome, as ``"A,B"``. `exclude` leaves out sequences
    by names or patterns, such as ``["chr0", "maize:scaffold_*"]``. `copies` is from 2 to 6;
    unless given it is 2, or that of a saved result.

    >>> pair = read_pair(b">D\\n1 2 | -2 1 |", b">S\\n1 2 |")
    >>> pair.singular.name, pair.duplicated.name
    ('S', 'D')
    """
    for argument, name in ("singular", singular), ("duplicated", duplicated):
        if name is not None and not isinstance(name, str):
            raise wrong_type(argument, "the name of a genome in the files", name)
    asked = None if copies is None else checked_copies(copies)
    options = Options(
        singular=singular,
        duplicated=duplicated,
        drop_unpaired=drop_unpaired,
        losses=losses,
        min_block=min_block,
        homolog_columns=homolog_columns,
        exclude=_entries(exclude),
    )
    table = None if homologs is None else open_source(homologs)
    reading = read([open_source(file) for file in files], format, table, columns)
    comparison = prepare(reading, replace(options, copies=copies_to_read(reading, asked)))
    first, second = handed_out(comparison.members, comparison)
    return Pair(
        first,
        second,
        formats=comparison.formats,
        notes=comparison.notes,
        losses=comparison.losses,
        min_block=comparison.min_block,
        summary=comparison.summary,
        warnings=comparison.warnings,
        coverage=comparison.coverage,
        copies=comparison.duplicated.copies,
    )


def _entries(exclude: str | Iterable[str] | None) -> tuple[str, ...]:
    """The argument `exclude`, as `Options` holds it."""
    if exclude is None:
        return ()
    is_list = isinstance(exclude, Iterable) and not isinstance(exclude, str)
    entries = tuple(exclude) if is_list else (exclude,)
    if not all(isinstance(entry, str) for entry in entries):
        raise wrong_type("exclude", "names or patterns of sequences", exclude)
    return tuple(map(str, entries))


def format_genomes(genomes: Iterable[Genome], format: str = "unimog") -> str:
    """Genomes as ``unimog`` or ``grimm`` text, which reads back as the same genomes.

    >>> print(format_genomes(parse_genomes("S = [1 -2] (3)"), "grimm"), end="")
    >S
    1 -2 $
    3 @
    """
    if format not in unimog.MARKS:
        raise InputError(f"genomes are written as unimog or grimm, not {format!r}")
    if isinstance(genomes, str) or not isinstance(genomes, Iterable):
        raise wrong_type("genomes", "a list of Genomes", genomes)
    genomes = list(genomes)
    for genome in genomes:
        check_genome(genome, "each of the genomes")
        unimog.check_writable(genome)
    return unimog.write_genomes(genomes, format, names=True)


def open_source(file: File) -> Source:
    """The source for a path or for bytes. A path is opened only when it is read."""
    if isinstance(file, bytes):
        return Source("", file)
    if not isinstance(file, str | os.PathLike):
        raise wrong_type("a file", "a path or its content as bytes", file, "pass each on its own")
    name = os.fspath(file)
    return Source(name, lambda: open(name, "rb"))
