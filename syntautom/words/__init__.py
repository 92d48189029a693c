"""The words of a sentence, as the search and the printers read them."""
