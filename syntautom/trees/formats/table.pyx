"""The paper's table."""

from itertools import count

from syntautom.trees.parsed import Parsed
from syntautom.trees.table import table_links
from syntautom.weights.factors import POINT

_TOP_ROW = "0\t*Top*\t*Top*\t0\t_\t/\n"


def render(parsed: Parsed) -> str:
    if not parsed.chosen:
        return ""
    attributes = [
        "/".join(parsed.attributes(word)) if own.reading.pos == "ADP" else own.inflection.slashed
        for word, own in enumerate(parsed.chosen)
    ]
    rows = zip(count(1), parsed.segment.forms, parsed.chosen, *table_links(parsed), attributes)
    lines = [
        f"{number}\t{form}\t{own.lemma}\t{head}\t{relation}\t/{slashed}/\n"
        for number, form, own, head, relation, slashed in rows
    ]
    note = f"# rank = {parsed.rank}, weight = {parsed.path.weight / POINT:.3f}\n" if parsed.rank else ""
    return f"{note}{_TOP_ROW}{''.join(lines)}\n"
