"""Makes values of a YAML parser's events. It is compiled because a lexicon may have a hundred thousand."""

import yaml

MAX_DEPTH = 16
MAX_VALUES = 500_000


def compose(events, make, file):
    """`make` takes a value's content, file and line."""
    cdef list documents = [], open_contents = [documents], keys = [None]
    cdef Py_ssize_t count = 0, most = MAX_VALUES
    scalar, alias, ends = yaml.ScalarEvent, yaml.AliasEvent, (yaml.SequenceEndEvent, yaml.MappingEndEvent)
    for event in events:
        kind = type(event)
        if kind is scalar:
            content = event.value
        elif kind in ends:
            open_contents.pop()
            keys.pop()
            continue
        elif isinstance(event, yaml.NodeEvent):
            content = [] if kind is yaml.SequenceStartEvent else {}
        else:
            continue
        value, count = make(content, file, event.start_mark.line + 1), count + 1
        if kind is alias:
            value.fail("YAML aliases are not allowed")
        if count > most:
            value.fail(f"more than {MAX_VALUES:,} keys and values; divide them among several files")
        parent, key = open_contents[-1], keys[-1]
        if isinstance(parent, list):
            parent.append(value)
        elif key is None:
            if (content if kind is scalar else value.text()) in parent:
                value.fail(f"duplicate key {content!r}")
            keys[-1] = value
        else:
            value.line = key.line
            parent[key.content], keys[-1] = value, None
        if kind is not scalar:
            if len(open_contents) > MAX_DEPTH:
                value.fail(f"nested more than {MAX_DEPTH} levels deep")
            open_contents.append(content)
            keys.append(None)
    if len(documents) > 1:
        documents[1].fail("expected one YAML document")
    return documents[0] if documents else make("", file, 1)
