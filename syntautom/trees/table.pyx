"""Post-processing: rearranges the automaton's links into the tree of the paper's table.

The automaton builds the shape of Universal Dependencies, and each link's `role` says how the table differs.
"""

from bisect import bisect

from syntautom.grammar.model import FragmentPattern
from syntautom.trees.parsed import Parsed

TOP = -1
_KEPT_BY_MODAL = ("close", "copula", "modal")


def table_links(parsed: Parsed) -> tuple[list[int], list[str]]:
    """Each word's head, from 1 with 0 for *Top*, and its relation."""
    tree = _Tree(parsed)
    tree.free_edges()
    tree.raise_copulas()
    tree.lower_modals()
    tree.part_unlike()
    tree.chain_conjuncts()
    tree.chain_numerals()
    tree.join_neighbours()
    tree.cut_across_splits()
    for word in tree.children[TOP]:
        tree.relations[word] = tree.class_of(word)
    return [head + 1 for head in tree.heads], tree.relations


class _Tree:
    def __init__(self, parsed: Parsed) -> None:
        self.parsed, self.top = parsed, parsed.describer.grammar.top
        self.links = links = list(map(parsed.describer.grammar.links.__getitem__, parsed.path.rules))
        self.heads = [head - 1 for head in parsed.path.heads]
        self.relations = [link.table for link in links]
        self.roles = [link.role for link in links]
        self.marks = [chosen.reading.pos == "PUNCT" for chosen in parsed.chosen]
        self.words = range(len(links))
        for word in parsed.path.fragments:
            self.heads[word] = TOP
        self.children: list[list[int]] = [[] for _ in range(len(links) + 1)]  # the last are *Top*'s
        for word, head in enumerate(self.heads):
            self.children[head].append(word)

    def move(self, word: int, head: int, relation: str | None = None) -> None:
        self.children[self.heads[word]].remove(word)
        self.children[head] = sorted([*self.children[head], word])
        self.heads[word] = head
        self.relations[word] = relation or self.relations[word]

    def with_role(self, head: int, role: str) -> list[int]:
        return [word for word in self.children[head] if self.roles[word] == role]

    def all_with_role(self, role: str) -> list[int]:
        return [word for word in self.words if self.roles[word] == role] if role in self.roles else []

    def heads_of_role(self, role: str) -> list[int]:
        return sorted({self.heads[word] for word in self.all_with_role(role)} - {TOP})

    def span(self, head: int) -> tuple[int, int]:
        phrase = [head]
        for word in phrase:
            phrase += self.children[word]
        return min(phrase), max(phrase)

    def top_of(self, word: int) -> int:
        while self.heads[word] != TOP:
            word = self.heads[word]
        return word

    def fits(self, word: int, patterns: list[tuple[str, FragmentPattern]]) -> str | None:
        own = self.parsed.describer.widen(self.parsed.chosen[word].reading.properties)
        below = {self.relations[child] for child in self.children[word]}
        return next(
            (name for name, each in patterns if each.word.holds(own) and each.children.holds(below)), None
        )

    def class_of(self, word: int) -> str:
        candidates = self.parsed.describer.classes(self.parsed.chosen[word].reading.properties)
        below = {self.relations[child] for child in self.children[word]}
        for name, children in candidates:
            if children.holds(below):
                return name
        return "misc"

    def free_edges(self) -> None:
        """The closing punctuation, an address, and an aside at either end belong to no clause."""
        inner = [word for word in self.words if not self.marks[word]] or [TOP]
        first = 0 if "address" in self.roles or "aside" in self.roles else inner[-1] + 1
        for word in self.words[first:]:
            role = self.roles[word]
            if role == "address" or role == "aside" and {*self.span(word)} & {inner[0], inner[-1]}:
                self.free(word)
            elif word > inner[-1] and not self.children[word]:
                is_stop = self.top.stops.holds(self.parsed.chosen[word].reading.properties)
                if is_stop or self.heads[word] in self.children[TOP]:
                    self.move(word, TOP)

    def free(self, head: int) -> None:
        """Hangs a phrase on *Top*, and likewise the punctuation around it."""
        self.move(head, TOP)
        first, last = self.span(head)
        inner = [word for word in range(first, last + 1) if not self.marks[word]] or [head]
        edges = {*range(first, inner[0]), *range(inner[-1] + 1, last + 1)}
        for word in list(self.children[head]):
            if self.marks[word] and word in edges:
                self.move(word, TOP)
        for word in (inner[0] - 1, inner[-1] + 1):
            if word in self.words and self.marks[word] and not self.children[word]:
                self.move(word, TOP)

    def raise_copulas(self) -> None:
        """Where a copula says that something is somewhere, it is the main verb."""
        for verb in self.all_with_role("copula"):
            place = self.heads[verb]
            if place == TOP or not (relation := self.fits(place, self.top.existential)):
                continue
            self.move(verb, self.heads[place], self.relations[place])
            self.move(place, verb, relation)
            self.roles[verb], self.roles[place] = self.roles[place], "none"
            for word in list(self.children[place]):
                outside = self.top.noun_group.isdisjoint(self.links[word].groups)
                if outside or min(word, place) < verb < max(word, place):
                    self.move(word, verb)

    def part_unlike(self) -> None:
        """A comma parts a fragment from an unlike phrase in front of it."""
        for head in list(self.children[TOP]):
            for word in [child for child in self.children[head] if child < head and not self.marks[child]]:
                if any(map(self.divides, range(word, head))) and self.unlike(word, head):
                    self.free(word)

    def divides(self, word: int) -> bool:
        return self.top.dividers.holds(self.parsed.chosen[word].reading.properties)

    def lower_modals(self) -> None:
        """An infinitive becomes the main verb, and the word that governs it its auxiliary."""
        waiting = list(self.children[TOP]) if "infinitive" in self.roles else []
        for modal in waiting:
            while governed := self.with_role(modal, "infinitive"):
                waiting += self.lower(modal, governed[0])
                modal = governed[0]
            waiting += [word for word in self.children[modal] if self.roles[word] != "modal"]

    def lower(self, modal: int, verb: int) -> list[int]:
        same = self.parsed.describer.valence(self.parsed.chosen[modal].sense).control == "same"
        self.move(verb, self.heads[modal], self.relations[modal])
        self.move(modal, verb, "auxs" if same else "auxd")
        self.roles[verb], self.roles[modal] = self.roles[modal], "modal"
        if self.roles[verb] == "infinitive":
            self.roles[verb] = "none"
        actors = [] if same else self.with_role(modal, "object")[:1]
        for word in list(self.children[modal]):
            if word in actors:
                self.move(word, verb, "subj")
                self.roles[word] = "subject"
            elif self.roles[word] not in _KEPT_BY_MODAL and (same or self.roles[word] != "subject"):
                self.move(word, verb)
        return [word for word in self.children[modal] if self.roles[word] != "modal"]

    def chain_conjuncts(self) -> None:
        """Each conjunct hangs on the one before it, and so do the comma and the conjunction between them."""
        groups = [[head, *self.with_role(head, "conjunct")] for head in self.heads_of_role("conjunct")]
        for group in groups:
            for before, word in zip(group, group[1:], strict=False):
                separators = self.separators(before, word)
                if all(self.marks[each] for each in separators) and self.unlike(before, word):
                    self.free(word)
                    continue
                self.move(word, before)
                for each in separators:
                    self.move(each, before, "conj")

    def separators(self, before: int, word: int) -> list[int]:
        found: list[int] = []
        for child in self.children[word]:
            leading = self.divides(child) and child - len(found) == self.span(word)[0]
            if child < word and (leading or self.roles[child] == "coordinator"):
                found.append(child)
        outside = self.span(word)[0] - 1
        if outside > before and self.divides(outside) and (not found or self.heads[outside] == before):
            found += [outside] * (not self.children[outside])
        return found

    def unlike(self, one: int, other: int) -> bool:
        classes = self.class_of(one), self.class_of(other)
        sets = [
            next((n for n, group in enumerate(self.top.unlike) if name in group), None) for name in classes
        ]
        return None not in sets and sets[0] != sets[1]

    def chain_numerals(self) -> None:
        """Each word of a compound numeral hangs on the next, and the last on the noun."""
        for noun in self.words if "numeral" in self.roles else ():
            if self.roles[noun] == "numeral" or not (numerals := self.with_role(noun, "numeral")):
                continue
            for word in numerals:
                numerals += self.with_role(word, "numeral")
            for word in sorted(numerals, reverse=True):
                self.move(
                    word,
                    word + 1 if word + 1 in numerals else noun if word - 1 in numerals else self.heads[word],
                )

    def join_neighbours(self) -> None:
        """A gerund or a conjunction-led clause that was left alone joins the clause beside it."""
        for word in self.parsed.path.fragments:
            while self.roles[word] == "modal":
                word = self.heads[word]
            fragments = [head for head in self.children[TOP] if not self.marks[head]]
            if word not in fragments or not (relation := self.fits(word, self.top.neighbours)):
                continue
            place = fragments.index(word)
            beside = [*fragments[max(place - 1, 0) : place], *fragments[place + 1 : place + 2]]
            if clause := [head for head in beside if self.class_of(head) in self.top.clauses][:1]:
                for mark in list(self.children[TOP]):
                    if min(word, clause[0]) < mark < max(word, clause[0]):
                        self.move(mark, word, "punct")
                self.move(word, clause[0], relation)

    def is_one_phrase(self) -> bool:
        """Whether all else that hangs on *Top* is single words at the end, as a full stop is."""
        rest = self.children[TOP][1:]
        return not rest or rest[0] + len(rest) == len(self.words) and not any(self.children[rest[0] : -1])

    def cut_across_splits(self) -> None:
        """No link may pass over a word that hangs on *Top*."""
        while not self.is_one_phrase():
            # A fragment's own head may lie under a crossing link of that same fragment.
            tops = self.children[TOP]
            crossing = [
                word
                for word, head in enumerate(self.heads)
                if head != TOP
                and any(
                    top != self.top_of(word)
                    for top in tops[bisect(tops, min(word, head)) : bisect(tops, max(word, head) - 1)]
                )
            ]
            if not crossing:
                return
            for word in crossing:
                self.move(word, TOP)
