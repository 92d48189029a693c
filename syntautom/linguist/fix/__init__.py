"""`syntautom fix`: finds, proves and writes the line of a lexicon that puts a parse right."""
