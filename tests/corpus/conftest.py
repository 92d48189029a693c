import pytest

from syntautom.cli import main


@pytest.fixture(scope="session")
def scheduler():
    """A cluster in this process, which starts at once and sees fsspec's `memory://`."""
    distributed = pytest.importorskip("distributed")
    pytest.importorskip("duckdb")
    options = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        processes=False,
        protocol="tcp",
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs=options,
        memory_limit=0,
    ) as cluster:
        yield cluster.scheduler_address


@pytest.fixture(scope="session")
def make(scheduler):
    """Runs `corpus parse`, `add` or `import`."""

    def call(*arguments, status=0):
        assert main(["corpus", *map(str, arguments), "--scheduler", scheduler]) == status

    return call


@pytest.fixture
def run(capsysbinary):
    def call(*arguments):
        capsysbinary.readouterr()
        status = main([str(word) for word in arguments])
        printed = capsysbinary.readouterr()
        return status, printed.out.decode(), printed.err.decode()

    return call
