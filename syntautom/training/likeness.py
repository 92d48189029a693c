"""Learns the vectors by which a pair of lemmas that was never counted is judged like those that were.

A link's score is the sum of the products of three vectors: its kind's, its head's and its dependent's. It is
fitted to tell counted pairs from the same words paired at random, so it comes to be their mutual information.
"""

from collections import Counter, defaultdict
from math import log

import torch
from torch import Tensor, nn
from torch.nn import functional

from syntautom.training.precision import set_up_thread
from syntautom.training.vectors import WordVectors
from syntautom.treebank.counting import Tally
from syntautom.weights.likeness import VECTOR_SIZE, vector_table

_RAREST_LEMMA, _RAREST_IN_A_ROLE, _RAREST_KIND = 2, 2, 100
_COMMON_LEMMAS = 8000  # they are seen often enough to learn what their word vectors lack
_GROUP, _GROUPS_A_STEP = 48, 96  # the links of a group are of one kind, and lend one another their words
_MOST_OF_A_KIND, _PASSES, _FEWEST_STEPS = 120_000, 3, 100
_RATES, _DECAYS = (3e-3, 1e-2, 2e-2), (0.03, 0.1, 0.03)


class _Model(nn.Module):
    def __init__(self, words: Tensor, kinds: int) -> None:
        super().__init__()
        self._words = (words - words.mean(0)) * words.shape[1] ** 0.5
        self.maps = nn.ModuleList(nn.Linear(words.shape[1], VECTOR_SIZE) for _ in range(2))
        self.own = nn.Parameter(torch.zeros(2, _COMMON_LEMMAS + 1, VECTOR_SIZE))
        self.kinds = nn.Parameter((torch.randn(kinds, VECTOR_SIZE) + 1) / 10)

    def vectors(self, role: int, lemmas: Tensor) -> Tensor:
        distinct, places = lemmas.unique(return_inverse=True)
        own = functional.embedding(distinct.clamp(max=_COMMON_LEMMAS), self.own[role])
        mapped = self.maps[role](self._words[distinct])
        return functional.embedding(places, mapped + own * (distinct < _COMMON_LEMMAS)[:, None])

    def loss(self, groups: Tensor) -> Tensor:
        kinds, heads, dependents = groups.unbind(-1)
        scores = self.vectors(0, heads) * self.kinds[kinds[:, :1]] @ self.vectors(1, dependents).mT - log(
            _GROUP
        )
        return (functional.softplus(scores).sum() - scores.diagonal(0, 1, 2).sum()) / kinds.numel()


def learn_likeness(tally: Tally, vectors: WordVectors, seed: int) -> bytes:
    """The section of the weight file."""
    set_up_thread()
    torch.manual_seed(seed)
    spellings, lemmas = _known_lemmas(tally, vectors)
    kind_counts: Counter[tuple[int, int, str, int]] = Counter()
    for (_, head_pos, relation, preposition, _, pos), times in tally.links.items():
        kind_counts[head_pos, relation, preposition, pos] += times
    kinds = {kind: n for n, (kind, times) in enumerate(kind_counts.most_common()) if times >= _RAREST_KIND}
    rows = torch.tensor(
        [
            (kinds[kind], lemmas[head], lemmas[dependent], times)
            for (head, head_pos, relation, preposition, dependent, pos), times in tally.links.items()
            if head in lemmas
            and dependent in lemmas
            and (kind := (head_pos, relation, preposition, pos)) in kinds
        ],
        dtype=torch.long,
    ).view(-1, 4)
    model = _Model(torch.from_numpy(vectors.of_groups(spellings)), len(kinds))
    # Common pairs have counts of their own, so the rare ones weigh more here.
    _fit(model, rows[:, :3].repeat_interleave(rows[:, 3].sqrt().round().long(), 0))

    def in_role(role: int) -> dict[str, list[float]]:
        uses = rows[:, role + 1].bincount(rows[:, 3], len(lemmas)).tolist()
        found = zip(lemmas, uses, model.vectors(role, torch.arange(len(lemmas))).tolist(), strict=True)
        return {lemma: vector for lemma, times, vector in found if times >= _RAREST_IN_A_ROLE}

    return vector_table(dict(zip(kinds, model.kinds.tolist(), strict=True)), in_role(0), in_role(1))


def _known_lemmas(tally: Tally, vectors: WordVectors) -> tuple[list[set[str]], dict[str, int]]:
    """The spellings of each lemma that have word vectors, and the lemmas' numbers, the commonest first."""
    counts: Counter[str] = Counter()
    spellings: dict[str, set[str]] = defaultdict(set)
    for (form, lemma, _, _), times in tally.readings.items():
        counts[lemma] += times
        spellings[lemma].update(word for word in (form, lemma) if word in vectors)
    known = [lemma for lemma, times in counts.most_common() if spellings[lemma] and times >= _RAREST_LEMMA]
    return [spellings[lemma] for lemma in known], {lemma: number for number, lemma in enumerate(known)}


def _fit(model: _Model, links: Tensor) -> None:
    weights = zip((model.maps.parameters(), [model.own], [model.kinds]), _DECAYS, strict=True)
    optimizer = torch.optim.AdamW(
        [{"params": own, "weight_decay": decay} for own, decay in weights], fused=True
    )
    passes = max(_PASSES, _FEWEST_STEPS // (len(links) // (_GROUP * _GROUPS_A_STEP) + 1))
    for number in range(passes):
        links = links[torch.randperm(len(links))]
        by_kind = links[links[:, 0].argsort(stable=True)].split(links[:, 0].bincount(minlength=1).tolist())
        groups = torch.cat([own[: min(len(own), _MOST_OF_A_KIND) // _GROUP * _GROUP] for own in by_kind])
        groups = groups.view(-1, _GROUP, 3)[torch.randperm(len(groups) // _GROUP)]
        for first in range(0, len(groups), _GROUPS_A_STEP):
            for group, rate in zip(optimizer.param_groups, _RATES, strict=True):
                group["lr"] = rate * (1 - (number + first / len(groups)) / passes)
            optimizer.zero_grad()
            model.loss(groups[first : first + _GROUPS_A_STEP]).backward()
            optimizer.step()
