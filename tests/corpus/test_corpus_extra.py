import subprocess
import sys


def test_without_the_extra_the_command_says_what_to_install():
    script = "import sys; sys.modules['duckdb'] = None; from syntautom.cli import main; sys.exit(main())"
    command = [sys.executable, "-c", script, "corpus", "sketch", "folder", "word"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.returncode == 1
    assert "pip install '.[corpus]'" in done.stderr and "Traceback" not in done.stderr
