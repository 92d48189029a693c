"""The parts of `speed.py` that look inside the parser."""

import gc
import heapq
import statistics
import time
from collections import defaultdict
from itertools import islice

from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.reading.conllu import read_conllu
from syntautom.reading.files import read_chunks
from syntautom.search import widths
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
        for heap, measure in ((by_steps, parsed.path.work), (by_size, len(parsed.chosen))):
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
    yield from pipeline.sentences(segment)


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


def run_engine(pipeline, surfaces, segments, **changes):
    request = pipeline.request._replace(**changes)
    return [
        path
        for start in range(0, len(surfaces), BATCH)
        for path in pipeline.engine.parse_all(
            surfaces[start : start + BATCH], [each.units for each in segments[start : start + BATCH]], request
        )
    ]


def look_up(pipeline, segments):
    forms = [each.forms for each in segments]
    batches = (forms[start : start + BATCH] for start in range(0, len(forms), BATCH))
    return [surfaces for batch in batches for surfaces in pipeline._surfaces_of_all(batch)]


def stages_and_savings(path):
    times = {}
    times["loading"], pipeline = timed(Pipeline)
    times["reading and segmenting"], segments = timed(list, segments_of(pipeline, path))
    times["dictionary"], surfaces = timed(look_up, pipeline, segments)
    times["network"], _ = timed(lambda: run_engine(pipeline, surfaces, segments, widths=()))
    engine, paths = timed(run_engine, pipeline, surfaces, segments)
    times["lattice and automata"] = engine - times["network"]
    parses = map(pipeline._parsed, segments, surfaces, paths)
    times["lemmas and printing"], _ = timed(list, (len(encoded(parsed)) for parsed in parses))
    shares = (f"{name} {100 * seconds / sum(times.values()):.0f}%" for name, seconds in times.items())
    yield "share of each stage", ", ".join(shares)
    attempts = [
        sum(path.attempt == number for path in paths) / len(paths) for number in range(len(widths.DEFAULT))
    ]
    yield "sentences by the attempt that wins", ", ".join(f"{100 * share:.2f}%" for share in attempts)

    def steps(found):
        return sum(path.work for path in found)

    slower, without = timed(lambda: run_engine(pipeline, surfaces, segments, use_shallow=False))
    saved = 1 - steps(paths) / steps(without), (slower - engine) / (slower - times["network"])
    yield (
        "the shallow stage saves",
        "{:.0%} of the search steps, {:.0%} of the automata's time".format(*saved),
    )
    for size in (10, 20):
        own = list(islice((each for each in segments if len(each.forms) == size), 200))
        words = [pipeline.surfaces(each.forms) for each in own]
        unbounded = [width._replace(steps=1 << 26) for width in widths.DEFAULT]
        cached, plain = (
            run_engine(pipeline, words, own, use_cache=on, widths=unbounded) for on in (True, False)
        )
        both = [pair for pair in zip(cached, plain, strict=True) if pair[1]]
        ratio = steps(pair[1] for pair in both) / steps(pair[0] for pair in both)
        lost = f"; {len(own) - len(both)} of {len(own)} run out of room" * (len(both) < len(own))
        yield f"without the call cache, {size} tokens", f"{ratio:,.1f}× the steps{lost}"
