"""A pretrained transformer that turns words into vectors."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from itertools import accumulate, islice

import torch
import transformers
from torch import Tensor, nn
from torch.nn import functional

from syntautom.errors import InputError
from syntautom.training.course import EncoderChoice
from syntautom.training.precision import has_half_floats
from syntautom.training.teacher import tuning

LONGEST_SENTENCE = 80  # in words; with `_PIECES_A_WORD`, it fits the 512 places that most encoders have
_PIECES_A_WORD = 6
_BATCH_PIECES = 480
# The middle layers know most about syntax, and those that are tuned come to know more.
_FROZEN_DEPTHS, _TUNED_DEPTHS = (8 / 24, 11 / 24, 14 / 24), (12 / 24, 14 / 24, 16 / 24)

Pieces = list[list[int]]  # of each word of a sentence


class Encoder:
    """A word's vectors are the means of its pieces in a few layers: words by layers by width."""

    def __init__(self, choice: EncoderChoice) -> None:
        """Its weights must be safetensors."""
        transformers.logging.set_verbosity_error()
        transformers.logging.disable_progress_bar()
        name, options = choice.name, {"revision": choice.revision, "trust_remote_code": False}
        try:
            config = transformers.AutoConfig.from_pretrained(name, **options)
            depths = _TUNED_DEPTHS if choice.tuned else _FROZEN_DEPTHS
            self._read = sorted({max(round(depth * config.num_hidden_layers), 1) for depth in depths})
            config.num_hidden_layers = self._read[-1]
            self._tokenizer = transformers.AutoTokenizer.from_pretrained(name, **options)
            model = transformers.AutoModel.from_pretrained(
                name, config=config, use_safetensors=True, **options
            )
        except (OSError, ValueError, AttributeError) as error:
            raise InputError(f"cannot load the encoder: {str(error).splitlines()[0]}", name) from None
        precision = torch.bfloat16 if has_half_floats() and not choice.tuned else torch.float32
        self._model = model.eval().requires_grad_(False).to(precision)
        if self._tokenizer.cls_token_id is None or self._tokenizer.sep_token_id is None:
            raise InputError("expected an encoder of BERT's kind, such as XLM-RoBERTa", name)

    def encode(self, sentences: Sequence[Sequence[str]], threads: Executor) -> list[Tensor]:
        return self._in_batches(self._encode, sentences, threads)

    def pieces(self, forms: Sequence[str]) -> Pieces:
        """A long word keeps its start and its ending."""
        half = _PIECES_A_WORD // 2
        return [
            ids[:half] + ids[half:][-half:] or [self._tokenizer.unk_token_id]
            for ids in self._tokenizer(list(forms), add_special_tokens=False)["input_ids"]
        ]

    def _encode(self, batch: list[Pieces]) -> list[Tensor]:
        rows = list(map(self._row, batch))
        ids = nn.utils.rnn.pad_sequence(rows, True, self._tokenizer.pad_token_id)
        mask = torch.arange(ids.shape[1]) < torch.tensor([len(row) for row in rows])[:, None]
        hidden = self._model(ids, attention_mask=mask, output_hidden_states=True).hidden_states
        return _of_words([hidden[layer][mask].float() for layer in self._read], batch)

    def _in_batches(
        self,
        encode: Callable[[list[Pieces]], list[Tensor]],
        sentences: Sequence[Sequence[str]],
        threads: Executor,
    ) -> list[Tensor]:
        pieces = list(map(self.pieces, sentences))
        batches = list(_batches(list(map(_size, pieces))))
        done = threads.map(torch.no_grad()(encode), ([pieces[number] for number in own] for own in batches))
        encoded = {
            number: vectors.half()
            for batch, own in zip(batches, done, strict=True)
            for number, vectors in zip(batch, own, strict=True)
        }
        return [encoded[number] for number in range(len(sentences))]

    def _row(self, words: Pieces) -> Tensor:
        pieces = [piece for word in words for piece in word]
        return torch.tensor([self._tokenizer.cls_token_id, *pieces, self._tokenizer.sep_token_id])


class TunedEncoder(Encoder):
    def __init__(self, choice: EncoderChoice) -> None:
        super().__init__(choice)
        config = self._model.config
        if config.model_type not in ("bert", "roberta", "xlm-roberta"):
            raise InputError("only the layers of BERT, RoBERTa and XLM-RoBERTa can be tuned", choice.name)
        if choice.tuned > config.num_hidden_layers:
            cause = f"the teacher reads {config.num_hidden_layers} of its layers"
            raise InputError(f"{cause}, so {choice.tuned} cannot be tuned", choice.name)
        self.sizes = config.num_hidden_layers, choice.tuned, config.hidden_size, config.intermediate_size
        self._fixed = config.num_hidden_layers - choice.tuned
        self._layers: list[tuning.Layer] = []

    def measure(self, changes: nn.ModuleList, sample: Sequence[Sequence[str]]) -> Tensor:
        """Notes in `changes` how the layers' inputs lie, and returns the vectors of the sample's words."""
        self._prepare(changes, tuning.measuring, tuning.measuring)
        return torch.cat(self._encode(list(map(self.pieces, sample))))

    def take(self, changes: nn.ModuleList, learns: bool = False) -> None:
        self._prepare(changes, tuning.settled, tuning.learning if learns else tuning.settled)

    def lower(self, sentences: Sequence[Sequence[str]], threads: Executor) -> list[Tensor]:
        """The states of the pieces below the tuned layers, which training does not change."""
        return self._in_batches(self._lower, sentences, threads)

    def upper(self, lower: Sequence[Tensor], batch: Sequence[Pieces]) -> list[Tensor]:
        states = list(tuning.run(self._layers[self._fixed :], lower))
        return _of_words([states[max(layer - self._fixed, 0)] for layer in self._read], batch)

    def _lower(self, batch: list[Pieces]) -> list[Tensor]:
        embedded = [self._model.embeddings(self._row(words)[None])[0] for words in batch]
        (states,) = islice(tuning.run(self._layers, embedded), self._fixed, self._fixed + 1)
        return list(states.split(list(map(_size, batch))))

    def _encode(self, batch: list[Pieces]) -> list[Tensor]:
        return self.upper(self._lower(batch), batch)

    def _prepare(self, changes: nn.ModuleList, *ways: Callable[..., tuning.Map]) -> None:
        """The first way is for the fixed layers, and the second for the tuned."""
        self._layers = [
            tuning.Layer(given, own, ways[number >= self._fixed])
            for number, (given, own) in enumerate(zip(self._model.encoder.layer, changes, strict=True))
        ]


def _size(words: Pieces) -> int:
    return sum(map(len, words)) + 2


def _of_words(layers: list[Tensor], batch: Sequence[Pieces]) -> list[Tensor]:
    """Each layer has a row for each piece of the batch, and for the two marks around each sentence."""
    sizes = [size for words in batch for size in (1, *map(len, words), 1)]
    starts, places = torch.tensor([*accumulate(sizes[:-1], initial=0)]), torch.arange(sum(sizes))
    means = torch.stack([functional.embedding_bag(places, states, starts) for states in layers], 1)
    return [own[1:-1] for own in means.split([len(words) + 2 for words in batch])]


def _batches(sizes: list[int]) -> Iterator[list[int]]:
    """Sentences of like sizes go together, so that little is padding."""
    batch: list[int] = []
    for number in sorted(range(len(sizes)), key=sizes.__getitem__):
        if batch and (len(batch) + 1) * sizes[number] > _BATCH_PIECES:
            yield batch
            batch = []
        batch.append(number)
    if batch:
        yield batch
