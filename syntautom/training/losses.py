"""How far a network is from the labels, and from a larger network."""

import torch
from torch import Tensor
from torch.nn import functional

from syntautom.training import batches
from syntautom.training.network import Scores
from syntautom.treebank.gold import UNKNOWN

_TAG_SHARE = 0.5
_MENTOR_SHARE = 0.5
_LEAST_FOR_A_RIVAL = 0.05  # the search reads the relations of unlikely heads too


def stack_loss(stack: batches.Rows, own: Scores, mentor: Scores | None) -> tuple[Tensor, int]:
    """The summed loss of a stack of sentences, and how many links came out right."""
    gold = torch.from_numpy(stack).long()
    heads = _places(gold[..., batches.HEAD])
    relations = own.relations(heads)
    loss = _shared_loss(
        own.heads, heads, _places(gold[..., batches.OTHER_HEAD]), gold[..., batches.HEAD_DOUBT]
    )
    columns = (batches.RELATION, batches.OTHER_RELATION, batches.RELATION_DOUBT)
    loss = loss + _shared_loss(relations, *(gold[..., column] for column in columns))
    for column, scores in enumerate(own.tags, batches.TAGS):
        loss = loss + _TAG_SHARE * _loss(scores, gold[..., column])
    if mentor:
        loss = torch.lerp(loss, _mentor_loss(own, mentor, heads, relations), _MENTOR_SHARE)
    right = (own.heads.argmax(-1) == heads) & (relations.argmax(-1) == gold[..., batches.RELATION])
    return loss, int(right.sum())


def _mentor_loss(own: Scores, mentor: Scores, heads: Tensor, relations: Tensor) -> Tensor:
    chances, rivals = mentor.heads.softmax(-1).scatter(2, heads[..., None], -1).max(-1)
    loss = _divergence(own.heads, mentor.heads) + _divergence(relations, mentor.relations(heads))
    loss = loss + (chances + _LEAST_FOR_A_RIVAL).relu() * _divergence(
        own.relations(rivals), mentor.relations(rivals)
    )
    for scores, wanted in zip(own.tags, mentor.tags, strict=True):
        loss = loss + _TAG_SHARE * _divergence(scores, wanted)
    return loss.sum()


def _divergence(scores: Tensor, wanted: Tensor) -> Tensor:
    return functional.kl_div(
        scores.log_softmax(-1), wanted.log_softmax(-1), reduction="none", log_target=True
    ).sum(-1)


def _places(heads: Tensor) -> Tensor:
    return torch.where(heads == 0, torch.arange(heads.shape[1]), heads - 1)


def _shared_loss(scores: Tensor, first: Tensor, second: Tensor, doubt: Tensor) -> Tensor:
    """Against a target that gives `doubt` per cent to the teacher's second choice."""
    chosen = scores.log_softmax(-1).gather(2, torch.stack((first, second), -1))
    return -torch.lerp(chosen[..., 0], chosen[..., 1], doubt / 100).sum()


def _loss(scores: Tensor, gold: Tensor) -> Tensor:
    return functional.cross_entropy(
        scores.flatten(0, 1), gold.flatten(), ignore_index=UNKNOWN, reduction="sum"
    )
