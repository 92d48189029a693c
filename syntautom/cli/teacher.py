"""`syntautom teacher`."""

import argparse
from pathlib import Path

from syntautom.base.extras import require
from syntautom.base.output import open_output
from syntautom.cli.learning import add_threads_option, training_sets
from syntautom.cli.options import positive, report, shared_file
from syntautom.training.course import EncoderChoice, TeacherCourse
from syntautom.training.work import work_beside


def configure(parser: argparse.ArgumentParser) -> None:
    add, usual = parser.add_argument, TeacherCourse()
    add("files", nargs="+", type=shared_file, metavar="TREEBANK[@SHARE]",
        help="CoNLL-U; SHARE is how often its sentences are shown in a pass (default: 1)")  # fmt: skip
    add("-o", "--output", required=True, type=Path, metavar="FILE", help="the safetensors file to write")
    add("--encoder", default=usual.encoder.name, metavar="NAME",
        help="a model on Hugging Face, or a folder (default: %(default)s)")  # fmt: skip
    add(
        "--revision",
        default=usual.encoder.revision,
        help="the encoder's commit or tag (default: %(default)s)",
    )
    add("--tuned", type=positive, default=usual.encoder.tuned, metavar="N",
        help="tune the encoder's upper N layers; five passes are then enough (default: none)")  # fmt: skip
    add("--passes", type=positive, default=usual.passes, metavar="N", help="default: %(default)s")
    add("--seed", type=int, default=usual.seed, help="default: %(default)s")
    add_threads_option(parser)


def run(arguments: argparse.Namespace) -> int:
    require("teacher", "training a teacher")
    from syntautom.training.teacher.learning import train_teacher

    encoder = EncoderChoice(arguments.encoder, arguments.revision, arguments.tuned)
    course = TeacherCourse(encoder, arguments.passes, arguments.seed)
    output, inputs = arguments.output, [path for path, _ in arguments.files]
    with work_beside(output) as work, open_output(output, inputs) as stream:
        stream.write(
            train_teacher(list(training_sets(arguments.files)), course, work, arguments.jobs, report)
        )
    report(f"wrote {output}")
    return 0
