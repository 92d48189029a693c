"""Fetches a recipe's sources that are addresses, and checks those that have a checksum."""

from syntautom.base.extras import require
from syntautom.training.recipe import Source
from syntautom.training.work import Report, file_digest


def obtain(source: Source, report: Report) -> None:
    path = source.paths[0]
    if source.url and not (path.exists() and source.sha256 in (None, file_digest(path))):
        require("recipe", "a source that is a URL")
        import pooch

        pooch.get_logger().setLevel("WARNING")
        report(f"fetching {source.url}")
        try:
            pooch.retrieve(source.url, source.sha256, path.name, path.parent)
        except (OSError, ValueError) as error:
            source.entry.fail(f"cannot fetch {source.url}: {error}")
    elif source.sha256 and (found := file_digest(path)) != source.sha256:
        source.entry.fail(f"{path} is not the file that the recipe means: its SHA-256 is {found}")
