"""Single genes: finding one by what a user calls it, and telling what became of it.

catalogue   every gene that was read of S and of D, with all that it is called
search      from a user's text to the genes that it may mean
reasons     why a gene is not used
details     a gene with its orthologs, their blocks and their neighbours, for the page
"""
