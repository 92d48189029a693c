"""A self-contained HTML page of pictures. It loads nothing and runs no script."""

from collections.abc import Collection
from html import escape

from syntautom.trees.drawing.svg import picture
from syntautom.trees.drawing.words import text_of
from syntautom.trees.parsed import Parsed

OPENING = """\
<!DOCTYPE html>
<html lang="ru">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>syntautom</title>
<style>
body { margin: 1.5em; font: 16px/1.4 system-ui, sans-serif; color: #1b1f24; background: #fff }
h2 { margin: 1.6em 0 0; padding-top: .8em; border-top: 1px solid #d0d7de; font-size: 1em }
figure { margin: .8em 0 1.6em }
figcaption { margin-bottom: .4em; overflow-wrap: anywhere }
figure div { overflow-x: auto }
.word:hover path { stroke-width: 2.6 }
.word:hover text { font-weight: bold }
@media print { svg { max-width: 100%; height: auto } figure { break-inside: avoid } }
</style>
</head>
<body>
"""
CLOSING = "</body>\n</html>\n"


def figure(parsed: Parsed, label: str = "", marked: Collection[int] = ()) -> str:
    caption = (f"<b>{escape(label)}</b> " if label else "") + escape(text_of(parsed.segment))
    return f"<figure><figcaption>{caption}</figcaption>\n<div>{picture(parsed, marked)}</div></figure>\n"
