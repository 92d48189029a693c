version: 1
homonyms:
