"""The graph of Enhanced Universal Dependencies. Node (6, 0) is word 6, and (6, 1) is empty."""

from collections import Counter, defaultdict

from syntautom.trees.branches import TOP
from syntautom.trees.frames import preposition_and_case, spelled
from syntautom.trees.structure import Structure
from syntautom.trees.understood import SUBJECTS, Understood, frame_rules

Node = tuple[int, int]
_OF_THE_CLAUSE = ("cc", "mark", "advcl", "parataxis", "discourse", "conj", "punct")
_NOT_PASSED_ON = ("root", "conj", "parataxis", "list", "orphan", "dep", "punct", "flat", "fixed")
_PARALLEL = (*SUBJECTS, "obj", "iobj", "obl", "advmod", "xcomp", "ccomp")


def node_of(word: int) -> Node:
    return word + 1, 0


class Graph:
    def __init__(self, structure: Structure) -> None:
        self._structure, self._tree, self._understood = structure, structure.ud, Understood(structure)
        self._chosen, self._words = structure.parsed.chosen, range(len(structure.parsed.chosen))
        self.heads: dict[Node, dict[Node, str]] = defaultdict(dict)  # of each node, with the labels
        self.copies: dict[Node, int] = {}  # the word that each empty node repeats
        self._clauses: dict[int, Node] = {}  # for a word that stands in for a verb, that verb's empty node
        for word in self._words:
            relation = structure.parsed.ud_relation(word)
            self.heads[node_of(word)][node_of(self._tree.heads[word])] = self._label(word, relation)
        self._restore_verbs()
        self._name_orphans()
        self._add_understood()
        self._pass_to_conjuncts()
        self._resolve_relatives()

    def _label(self, word: int, relation: str) -> str:
        rules, markers = frame_rules(), self._tree.by(word, "cc" if relation == "conj" else "mark", "case")
        preposition, case = preposition_and_case(self._structure, word)
        preposition = preposition.replace("-", "")
        if relation in ("obl", "nmod") and preposition in rules.prepositions.get(case, ()):
            return f"{relation}:{preposition}:{case}"
        for name in (spelled(self._structure, marker) for marker in markers):
            if name in rules.conjunctions.get(relation, ()):
                return f"{relation}:{name}"
        return f"{relation}:{case}" if relation in ("obl", "nmod") and case not in ("", "loc") else relation

    def _restore_verbs(self) -> None:
        tree, counts = self._tree, Counter[int]()
        for promoted in self._words:
            orphans, verb = tree.by(promoted, "orphan"), tree.heads[promoted]
            while verb != TOP and self._chosen[verb].reading.pos != "VERB" and not tree.by(verb, *SUBJECTS):
                verb = tree.heads[verb]
            if not orphans or verb == TOP or tree.relations[promoted] == "orphan":
                continue
            remnants = sorted([promoted, *orphans])
            after = min(tree.below(remnants[1:2]) if remnants[1] != promoted else [promoted])
            counts[after] += 1
            node = self._clauses[promoted] = after, counts[after]
            self.copies[node], self.heads[node] = verb, self.heads.pop(node_of(promoted))
            for child in tree.by(promoted, *_OF_THE_CLAUSE):
                if tree.relations[child] not in ("conj", "punct") or not remnants[0] < child < remnants[-1]:
                    self.heads[self._clauses.get(child, node_of(child))] = {
                        node: self._label(child, tree.relations[child])
                    }
            twins = tree.by(verb, *_PARALLEL)
            for remnant in remnants:
                self.heads[node_of(remnant)] = {node: self._label(remnant, self._role(remnant, twins))}

    def _name_orphans(self) -> None:
        """With no verb to restore, the head stays; but a file that has empty nodes may have no `orphan`."""
        for word in self._words:
            for head, label in self.heads[node_of(word)].items():
                if label == "orphan":
                    self.heads[node_of(word)][head] = self._label(word, self._role(word, []))

    def _role(self, remnant: int, twins: list[int]) -> str:
        """That of the most alike among the full clause's dependents, which is then used up."""
        pos, marking = self._chosen[remnant].reading.pos, preposition_and_case(self._structure, remnant)

        def likeness(twin: int) -> int:
            preposition, case = preposition_and_case(self._structure, twin)
            same_case = bool(case) and (case == marking[1] or {case, marking[1]} == {"nom", "acc"})
            same_kind = bool(preposition) == bool(marking[0]) and (same_case or bool(preposition))
            return (
                2 * same_kind
                + (marking == (preposition, case) != ("", ""))
                + (pos == self._chosen[twin].reading.pos == "ADV")
            )

        if twins and likeness(twin := max(twins, key=likeness)):
            twins.remove(twin)
            return self._tree.relations[twin]
        return "advmod" if pos in ("ADV", "PART") else "nsubj" if marking == ("", "nom") else "obl"

    def _add_understood(self) -> None:
        """A participle's noun is its head already, so it gets no link back."""
        for word in self._words:
            subject, shared = self._understood.subject(word), self._understood.shared_object(word)
            if (
                subject is not None
                and word not in self._clauses
                and self._chosen[word].reading.form != "participle"
            ):
                relation = "nsubj:pass" if self._understood.is_passive(word) else "nsubj"
                self._link(subject, node_of(word), relation)
            if shared is not None:
                self._link(shared, node_of(word), "obj")

    def _pass_to_conjuncts(self) -> None:
        for word in self._words:
            first = self._tree.heads[word]
            if self._tree.relations[word] != "conj" or first == TOP or word in self._clauses:
                continue
            has_marker = self._tree.by(word, "case", "mark")
            for head, label in list(self.heads[node_of(first)].items()):
                if (main := label.partition(":")[0]) not in _NOT_PASSED_ON:
                    is_own = has_marker and main in ("obl", "nmod", "advcl")
                    self._link(word, head, self._label(word, main) if is_own else label)

    def _resolve_relatives(self) -> None:
        for word, noun in self._understood.antecedents.items():
            for head, label in self.heads.pop(node_of(word)).items():
                self._link(noun, head, label)
            self.heads[node_of(word)] = {node_of(noun): "ref"}

    def _link(self, word: int, head: Node, label: str) -> None:
        if head != node_of(word):
            self.heads[node_of(word)].setdefault(head, label)
