"""`syntautom rules check`."""

import argparse

from syntautom.cli.options import add_grammar_options
from syntautom.linguist.naming import place_name
from syntautom.linguist.rule_examples import failures, named_rules
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings


def configure(parser: argparse.ArgumentParser) -> None:
    summary = "parse the examples of links and functions, and warn of your rules that cannot fire"
    actions = parser.add_subparsers(metavar="ACTION", required=True)
    command = actions.add_parser("check", help=summary, description=summary)
    about = "a link, a function or a grammar file; default: all"
    command.add_argument("names", nargs="*", metavar="NAME", help=about)
    add_grammar_options(command)


def run(arguments: argparse.Namespace) -> int:
    pipeline = Pipeline(Settings(tuple(arguments.lexicon), tuple(arguments.rules), arguments.weights))
    rules = named_rules(pipeline, arguments.names)
    failed = [failure for rule in rules for failure in failures(pipeline, rule)]
    for place, cause in failed:
        print(f"{place_name(*place)}: {cause}")
    counts = [len(rule.examples) for rule in rules]
    print(f"rules: {len(rules)}; with no example: {counts.count(0)}", end="; ")
    print(f"examples: {sum(counts)}; failed: {len(failed)}")
    return 1 if failed else 0
