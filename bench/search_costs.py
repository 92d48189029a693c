"""The parts of `speed.py` that look inside the parser."""

import gc
import heapq
import statistics
import time
from collections import Counter, defaultdict
from itertools import islice

from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.reading.conllu import read_conllu
from syntautom.reading.files import read_chunks
from syntautom.treebank.evaluation import evaluate
from syntautom.trees.formats.conllu import encoded

BATCH = 400
KEPT = 60


def timed(function, *arguments):
    began = time.perf_counter()
    result = function(*arguments)
    return time.perf_counter() - began, result


def segments_of(pipeline, path):
    return pipeline.segmenter.text(read_chunks(path))


def hardest_sentences(path):
    """Time goes with search steps and with length, so these are the ones worth timing alone."""
    gc.disable()
    pipeline, by_steps, by_size = Pipeline(), [], []
    for number, parsed in enumerate(pipeline.parse_stream(segments_of(pipeline, path), may_cut=False)):
        for heap, measure in ((by_steps, parsed.path.work), (by_size, parsed.segment.size)):
            (heapq.heappush if len(heap) < KEPT else heapq.heappushpop)(
                heap, (measure, number, parsed.segment)
            )
    return [segment for _, _, segment in by_steps + by_size]


def slowest(segments):
    gc.disable()
    pipeline = Pipeline()
    times = [(timed(list, map(encoded, lazily(pipeline, each)))[0], len(each.forms)) for each in segments]
    return max(times)


def lazily(pipeline, segment):
    yield from pipeline.parse_stream([segment])


def pruning_loss(path):
    treebank = list(read_conllu(path))
    pruned, whole = (
        evaluate(Pipeline(Settings(exhaustive=on)), treebank).scores.words["LAS"] for on in (False, True)
    )
    return f"`{path.stem}` {whole - pruned:.2f}"


def by_length(path, plot):
    pipeline, sizes = Pipeline(), defaultdict(list)
    segments = list(segments_of(pipeline, path))
    pipeline.parse_all(segments)  # the words are looked up beforehand
    for segment in segments:
        sizes[len(segment.forms)].append(timed(pipeline.parse, segment)[0])

    def per_token(low, high):
        own = [(sum(times), size * len(times)) for size, times in sizes.items() if low <= size <= high]
        return sum(seconds for seconds, _ in own) / sum(tokens for _, tokens in own)

    if plot:
        draw(sizes, plot)
    short, long = per_token(10, 20), per_token(80, 100)
    return (
        "time a token, 80–100 tokens against 10–20",
        f"{long / short:.1f}× ({1e6 * long:.0f} and {1e6 * short:.0f} µs)",
    )


def draw(sizes, path):
    import matplotlib
    from matplotlib.figure import Figure

    matplotlib.rcParams.update({"svg.hashsalt": "syntautom", "svg.fonttype": "none"})
    figure = Figure(figsize=(6, 3.2), layout="constrained")
    axes = figure.subplots()
    shown = sorted(size for size in sizes if size <= 120)
    axes.plot(shown, [1000 * statistics.mean(sizes[size]) for size in shown], ".")
    axes.set(xlabel="tokens in the sentence", ylabel="mean time, ms", ylim=0)
    axes.grid(alpha=0.3)
    figure.savefig(path, metadata={"Date": None, "Creator": None})


def solved(pipeline, batches, **changes):
    """Runs the network and the search, and returns the time that they took."""
    request = pipeline.request._replace(**changes)
    return sum(timed(pipeline.engine.solve, batch.sentences, request)[0] for batch in batches)


def paths_of(pipeline, batches):
    return [parsed.path for batch in batches for parsed in pipeline.finish(batch, may_cut=False)]


def stages_and_savings(path):
    times = {}
    times["loading"], pipeline = timed(Pipeline)
    times["reading and segmenting"], segments = timed(list, segments_of(pipeline, path))
    groups = (segments[start : start + BATCH] for start in range(0, len(segments), BATCH))
    times["words"], batches = timed(list, map(pipeline.prepare, groups))
    times["network and search"] = solved(pipeline, batches)
    printed = (len(encoded(parsed)) for batch in batches for parsed in pipeline.finish(batch, may_cut=False))
    times["lemmas and printing"], _ = timed(list, printed)
    shares = (f"{name} {100 * seconds / sum(times.values()):.0f}%" for name, seconds in times.items())
    yield "share of each stage", ", ".join(shares)
    paths = paths_of(pipeline, batches)
    margins = sorted(Counter(path.margin // 1000 for path in paths).items())
    yield (
        "sentences by the margin that wins",
        ", ".join(f"{at}: {own / len(paths):.2%}" for at, own in margins),
    )

    def steps(found):
        return sum(path.work for path in found)

    solved(pipeline, batches, use_shallow=False)
    yield (
        "the shallow stage saves",
        f"{1 - steps(paths) / steps(paths_of(pipeline, batches)):.0%} of the search steps",
    )
    own = [pipeline.prepare(list(islice((each for each in segments if each.size == 10), 200)))]
    solved(pipeline, own)
    cached = steps(paths_of(pipeline, own))
    solved(pipeline, own, use_cache=False)
    yield "without the call cache, 10 tokens", f"{steps(paths_of(pipeline, own)) / cached:,.1f}× the steps"
