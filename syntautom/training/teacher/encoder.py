"""A pretrained transformer that turns words into vectors. It is never tuned, so a sentence passes once."""

from collections.abc import Iterator, Sequence

import torch
import transformers
from torch import Tensor

from syntautom.errors import InputError
from syntautom.training.precision import has_half_floats

LONGEST_SENTENCE = 80  # in words; with `_PIECES_A_WORD`, it fits the 512 places that most encoders have
_PIECES_A_WORD = 6
_BATCH_PIECES = 640
_DEPTHS = (8 / 24, 11 / 24, 14 / 24)  # the middle layers know most about syntax


class Encoder:
    def __init__(self, name: str) -> None:
        """`name` is a model on Hugging Face, or a folder. Its weights must be safetensors."""
        transformers.logging.set_verbosity_error()
        transformers.logging.disable_progress_bar()
        try:
            config = transformers.AutoConfig.from_pretrained(name, trust_remote_code=False)
            self._layers = sorted({max(round(depth * config.num_hidden_layers), 1) for depth in _DEPTHS})
            config.num_hidden_layers = self._layers[-1]
            self._tokenizer = transformers.AutoTokenizer.from_pretrained(name, trust_remote_code=False)
            self._model = transformers.AutoModel.from_pretrained(
                name, config=config, use_safetensors=True, trust_remote_code=False
            ).eval()
        except (OSError, ValueError, AttributeError) as error:
            raise InputError(f"cannot load the encoder: {str(error).splitlines()[0]}", name) from None
        self._model.to(torch.bfloat16 if has_half_floats() else torch.float32)
        if self._tokenizer.cls_token_id is None or self._tokenizer.sep_token_id is None:
            raise InputError("expected an encoder of BERT's kind, such as XLM-RoBERTa", name)

    @torch.no_grad()
    def encode(self, sentences: Sequence[Sequence[str]]) -> list[Tensor]:
        """For each sentence, the mean of each word's pieces: words by layers by the encoder's width."""
        pieces = [self._pieces(forms) for forms in sentences]
        encoded: dict[int, Tensor] = {}
        for batch in _batches([sum(map(len, words)) for words in pieces]):
            rows = [self._row(pieces[number]) for number in batch]
            ids = torch.nn.utils.rnn.pad_sequence(rows, True, self._tokenizer.pad_token_id)
            mask = torch.arange(ids.shape[1]) < torch.tensor([len(row) for row in rows])[:, None]
            hidden = self._model(ids, attention_mask=mask, output_hidden_states=True).hidden_states
            states = torch.stack([hidden[layer] for layer in self._layers], 2).float()
            for number, own, row in zip(batch, states, rows, strict=True):
                words = own[1 : len(row) - 1].split([len(word) for word in pieces[number]])
                encoded[number] = torch.stack([word.mean(0) for word in words]).half()
        return [encoded[number] for number in range(len(sentences))]

    def _pieces(self, forms: Sequence[str]) -> list[list[int]]:
        """A long word keeps its start and its ending."""
        half = _PIECES_A_WORD // 2
        return [
            ids[:half] + ids[half:][-half:] or [self._tokenizer.unk_token_id]
            for ids in self._tokenizer(list(forms), add_special_tokens=False)["input_ids"]
        ]

    def _row(self, words: list[list[int]]) -> Tensor:
        pieces = [piece for word in words for piece in word]
        return torch.tensor([self._tokenizer.cls_token_id, *pieces, self._tokenizer.sep_token_id])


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
