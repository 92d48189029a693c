version: 1
tokens:
  language: {match: latin '+' '+'}
