"""Layout: from a result, a step or a move to shapes. `views` is the way in, `svg` the way out."""
