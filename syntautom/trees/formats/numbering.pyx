"""The ids of the sentences in CoNLL-U, which only the writer of a whole output can give."""

from libc.string cimport strchr

import re

from syntautom.trees.formats.conllu_text import ID, PARALLEL_ID, set_aside

NEW_PART = re.compile(r"#\s*new(doc|par)(\s+\S+)?").fullmatch
OPENING = re.compile(rb"(?:# new(?:doc|par)\b.*\n)+").match
cdef bytes NEW_PARAGRAPH = b"# newpar\n"


cdef class Numbering:
    """Gives the printed sentences of one output their ids, so that no id is there twice."""

    cdef long long count, last_made_up
    cdef dict repeats  # the ids that came with the input
    cdef set parallel_ids
    cdef bytes previous

    def __init__(self):
        self.repeats, self.parallel_ids, self.previous = {}, set(), b""

    def __call__(self, bint needs_number, bytes sentence not None):
        cdef Py_ssize_t start = len(NEW_PARAGRAPH) * sentence.startswith(NEW_PARAGRAPH)
        cdef const char *line_end = strchr(<const char *> sentence + start, ord("\n"))
        self.count += 1
        if (needs_number and line_end and line_end[1] != ord("#") and sentence.startswith(b"# text = ", start)
                and not self.repeats and (not start or self.may_open())):  # as in raw text
            self.previous, self.last_made_up = sentence, self.count
            rest = sentence[start:] if start else sentence
            return b"".join((sentence[:start], b"# sent_id = %d\n" % self.count, rest))
        end = sentence.index(b"\n1\t")
        if sentence.index(b"\n") < end:
            lines = sentence[:end].decode().split("\n")
            sentence = "\n".join([self.checked(line) for line in lines]).encode() + sentence[end:]
        self.previous = sentence
        if not needs_number:
            return sentence
        name = b"%d" % self.count
        if name in self.repeats:
            name = self.unique(name)
        self.last_made_up = self.count
        start = found.end() if (found := OPENING(sentence)) else 0
        return b"%b# sent_id = %b\n%b" % (sentence[:start], name, sentence[start:])

    cdef bint may_open(self) except -1:
        """A paragraph cannot begin in the middle of a run of characters."""
        return not self.previous.endswith(b"SpaceAfter=No\n\n")

    cdef str checked(self, str line):
        if found := ID(line):
            return line[: found.start(1)] + self.unique(found[1].encode()).decode()
        if PARALLEL_ID(line):
            name = line.partition("=")[2].strip().encode()
            if name in self.parallel_ids:
                return set_aside(line)
            self.parallel_ids.add(name)
        elif NEW_PART(line) and not self.may_open():
            return set_aside(line)
        return line

    cdef bytes unique(self, bytes name):
        if name.isdigit() and len(name) < 20 and 0 < int(name) <= self.last_made_up:
            self.repeats.setdefault(name, 1)
        free = name
        while free in self.repeats:
            self.repeats[name] += 1
            free = b"%b-%d" % (name, self.repeats[name])
        self.repeats[free] = 1
        return free
