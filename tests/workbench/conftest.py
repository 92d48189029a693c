import json
import subprocess
import sys
import urllib.error
import urllib.request

import pytest


class Workbench:
    """`syntautom workbench` in a process of its own."""

    def __init__(self, folder, *arguments):
        command = [sys.executable, "-m", "syntautom", "workbench", "--no-browser", *arguments]
        self.process = subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True)
        self.address = self.process.stdout.readline().strip()
        self._opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def send(self, address, body=None, **headers):
        request = urllib.request.Request(address, body, {"Content-Type": "application/json", **headers})
        try:
            with self._opener.open(request) as response:
                return response.status, response.read().decode()
        except urllib.error.HTTPError as error:
            return error.code, error.read().decode()

    def ask(self, request, status=200, /, **fields):
        found, answer = self.send(
            f"{self.address}api/{request}", json.dumps({"document": 0} | fields).encode()
        )
        assert found == status, answer
        return json.loads(answer)

    def sentence(self, index=0):
        return self.ask("sentence", index=index)["sentence"]

    def correct(self, action, index=0, **fields):
        return self.ask("correct", id=self.sentence(index)["id"], action=action, **fields)["sentence"]

    def kill(self):
        self.process.kill()
        self.process.communicate()


@pytest.fixture
def workbench(tmp_path):
    started = []

    def start(*arguments):
        started.append(Workbench(tmp_path, *arguments))
        assert started[-1].address.startswith("http://127.0.0.1:")
        return started[-1]

    yield start
    for each in started:
        if each.process.returncode is None:
            each.kill()
