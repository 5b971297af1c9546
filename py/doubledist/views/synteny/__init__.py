"""Whole genomes by position: where in S each part of D comes from.

Four views draw from one `Atlas`, which has the chromosomes as rulers and the blocks as stretches
of them:

    dotplot     S against D, with the `dots` of the genes
    ribbons     D against each copy of S, in the order that `untangle` finds, with `name_band`s
    karyotype   D painted by origin, with the `retention` of each copy
    ancestor    guide, ancestor and D, with the `support` of the ancestor's adjacencies

The first two can `zoom`.

A *position* is measured along one chromosome, in base pairs or in genes (`rulers`). A `GenomeAxis`
turns it into a coordinate of the picture (`axes`). Lengths in the picture are in pixels, and were
found by trial.
"""
