"""Compiles a request of Grew to SQL. Names become numbered aliases and values literals: neither is code."""

import re

from lark import Token

from syntautom.base.datafile import unknown
from syntautom.corpus.database import Corpus, key_of, literal
from syntautom.corpus.grew import ANY, Block, Clause, Comparison, Edge, NodeClause, Order, Test, Values, fault
from syntautom.errors import InputError

_COLUMNS = {
    "form": "form", "lemma": "lemma", "upos": "upos", "xpos": "xpos", "deprel": "deprel", "label": "deprel",
    "preposition": "preposition", "relation": "relation", "rule": "rule", "slip": "slip",
}  # fmt: skip
_FEATURE = re.compile(r"[A-Z][A-Za-z0-9]*").fullmatch
_FEW_SENTENCES = 200_000  # their tokens are fetched once, for all the joins


class Matcher:
    """`query` has a row for each match, with the columns `sentence` and `id0`, `id1`… for the nodes."""

    def __init__(self, corpus: Corpus, blocks: list[Block]) -> None:
        self._corpus, self._blocks, self.nodes = corpus, blocks, blocks[0].nodes
        self._tokens = corpus.table("tokens")
        self._edges = {each.name: each for each in blocks[0].clauses if isinstance(each, Edge) and each.name}
        self._aliases = {name: f"n{place}" for place, name in enumerate(self.nodes)}
        self._fetch_likely()

    def query(self, *more: str) -> str:
        ids = [f"{alias}.id AS id{place}" for place, alias in enumerate(self._aliases.values())]
        tests = self._tests(self._blocks[0], self._aliases)
        for block in self._blocks[1:]:
            own = {name: f"w{place}" for place, name in enumerate(block.nodes)}
            inner = " AND ".join(self._tests(block, self._aliases | own))
            holds = (
                f"EXISTS (SELECT 1 FROM {self._from(own)} WHERE {inner})"
                if own
                else f"coalesce({inner}, false)"
            )
            tests.append(f"NOT {holds}" if block.kind == "without" else holds)
        columns = ", ".join(["n0.sentence", *ids, *more])
        return f"SELECT {columns} FROM {self._from(self._aliases)} WHERE {' AND '.join(tests)}"

    def value(self, written: str) -> str:
        """The SQL for `NODE.feature`, or `EDGE.label`."""
        name, _, feature = written.partition(".")
        node = self._edges[name].dependent if name in self._edges else name
        if node not in self._aliases:
            raise InputError(f"{written[:100]}: {unknown('node', name, self._aliases)}")
        if feature not in _COLUMNS and not _FEATURE(feature):
            raise InputError(
                f"expected NODE.FEATURE, such as {name}.lemma or {name}.Case, found {written[:100]!r}"
            )
        return _feature(self._aliases[node], Token("NAME", feature))

    def _from(self, aliases: dict[str, str]) -> str:
        return ", ".join(f"{self._tokens} {alias}" for alias in aliases.values())

    def _fetch_likely(self) -> None:
        """Where a node names its word, the sentences with that word are all that need joining."""
        named = [
            clause
            for clause in self._blocks[0].clauses
            if isinstance(clause, NodeClause)
            and all(any(map(_names_word, tests)) for tests in clause.choices)
        ]
        if named and (len(self.nodes) > 1 or len(self._blocks) > 1):
            clause, rows = min(named, key=self._frequency), self._corpus.rows
            if self._frequency(clause) <= _FEW_SENTENCES:
                test = self._test(clause, {clause.node: "own"})
                likely = f"SELECT sentence FROM {self._tokens} own WHERE {test}"
                rows(f"CREATE OR REPLACE TEMP TABLE likely AS {likely}")
                self._tokens = f"(FROM {self._tokens} SEMI JOIN likely USING (sentence))"

    def _frequency(self, clause: NodeClause) -> int:
        words = {
            key_of(word)
            for tests in clause.choices
            for test in filter(_names_word, tests)
            for word in test.values.exact
        }
        return int(
            self._corpus.rows(
                f"SELECT coalesce(sum(frequency), 0) FROM lemmas WHERE key IN {literal(words)}"
            )[0][0]
        )

    def _tests(self, block: Block, aliases: dict[str, str]) -> list[str]:
        """Different nodes are different words."""
        everyone, tests = list(aliases.values()), ["true"]
        for alias in (aliases[name] for name in block.nodes):
            earlier = everyone[: everyone.index(alias)]
            tests += [f"{alias}.sentence = n0.sentence"] * bool(earlier)
            tests += [f"{alias}.id != {other}.id" for other in earlier]
        for clause in block.clauses:
            tests += [self._test(clause, aliases), *_implied(clause, block, aliases)]
        return tests

    def _test(self, clause: Clause, aliases: dict[str, str]) -> str:
        match clause:
            case NodeClause(node, choices):
                each = (
                    " AND ".join(_passes(aliases[node], test) for test in tests) or "true"
                    for tests in choices
                )
                return f"({' OR '.join(each)})"
            case Order(first, second, is_next):
                return f"{aliases[first]}.id {'+ 1 =' if is_next else '<'} {aliases[second]}.id"
            case Comparison(node, feature, sign, other, other_feature):
                return f"{_feature(aliases[node], feature)} {sign} {_feature(aliases[other], other_feature)}"
        head, own = aliases.get(clause.head), aliases.get(clause.dependent, "child")
        if head is None:
            return _passes(own, clause.test)
        linked = (
            f"{own}.sentence = {head}.sentence AND {own}.head = {head}.id AND {_passes(own, clause.test)}"
        )
        return (
            linked
            if clause.dependent != ANY
            else f"EXISTS (SELECT 1 FROM {self._tokens} child WHERE {linked})"
        )


def _names_word(test: Test) -> bool:
    return (
        test.feature in ("lemma", "form")
        and test.sign == "="
        and bool(test.values.exact)
        and not test.values.patterns
    )


def _implied(clause: Clause, block: Block, aliases: dict[str, str]) -> list[str]:
    """A dependent's row has its head's lemma, so most rows are dropped before any join."""
    if not isinstance(clause, Edge) or ANY in (clause.head, clause.dependent):
        return []
    return [
        f"{aliases[clause.dependent]}.head_lemma IN {literal(test.values.exact)}"
        for other in block.clauses
        if isinstance(other, NodeClause) and other.node == clause.head and len(other.choices) == 1
        for test in other.choices[0]
        if _names_word(test) and test.feature == "lemma"
    ]


def _feature(alias: str, name: Token) -> str:
    """NULL for a word that lacks it."""
    if name == "1":
        return f"split_part({alias}.deprel, ':', 1)"
    if name in _COLUMNS:
        return f"{alias}.{_COLUMNS[name]}"
    if not _FEATURE(name):
        raise fault(
            unknown("feature", str(name), _COLUMNS) + "; a feature of UD has a capital, as in Case", name
        )
    wanted = literal(rf"\|{name}=([^|]*)")
    return f"nullif(regexp_extract('|' || {alias}.feats || '|' || {alias}.misc, {wanted}, 1), '')"


def _passes(alias: str, test: Test) -> str:
    own = _feature(alias, test.feature)
    if test.sign == "!" or test.sign == "<>" and test.values == Values():
        return f"{own} IS NULL"
    if test.values == Values():
        return f"{own} IS NOT NULL"
    options = [f"{own} IN {literal(test.values.exact)}"] * bool(test.values.exact)
    options += [f"regexp_full_match({own}, {literal(each)})" for each in test.values.patterns]
    return f"{'NOT ' * (test.sign == '<>')}({' OR '.join(options)})"
