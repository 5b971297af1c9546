"""What the two searches, for a resolution (`packing`) and for an ancestor (`halving`), share.

    clock        the time limit, Ctrl-C and progress reports
    cooling      the temperatures of simulated annealing
    depth_first  a walk through a search tree that can pause and go on
    scores       what a cycle or a path scores when a choice closes it

Each search keeps its own contracted graph. In `packing` an S-edge keeps to its adjacency of
S, and in `halving` it can join any two extremities, so their moves have little in common.
"""
