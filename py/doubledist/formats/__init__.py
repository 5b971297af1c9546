"""Files as they are written. `reading.read` is the one way in, and `pairing` takes what it returns.

A file passes through these, in order:

    reading         leads it through the steps below, and gathers the files of one run
    source          unpacks its bytes
    oversize        tells early if a packed file is too large
    cleaning        decodes the bytes, and evens out line ends and spaces
    text            holds the result as a `Text`, which also keeps a note of each assumption
    others          refuses it by name if it cannot serve, as a FASTA file cannot
    detect          finds its format
    homologs        tells the homology table from the gene tables, if there are such

Then comes the reader of that format:

    unimog_reader   1 -2 3 |                    UniMoG and GRIMM, which `unimog` writes
    verbatim        // names are verbatim       the same as doubledist wrote them, with no guessing
    brackets        S = [1 -2 3]                the paper's notation
    iags            s 1 -2 3                    a chromosome on each line
    infercars       human.chr1:100-900 +        blocks with coordinates
    tables/         chr1  100  900  g1  0  +    gene tables and homology tables
    saved/          {"format": ...              results as JSON, which are also written there

The readers of gene orders share the last steps:

    splitter        cuts a line into words, whatever stands between them
    spelling        makes a signed gene of a word, and checks its name
    placed          sorts the genes that come with coordinates
    genes           collects genes into a genome, and remembers the line of each
"""
