"""The workbench: a page in the browser over the parser, `explain`, `fix` and `diff`."""
