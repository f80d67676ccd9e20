"""Starts the server on loopback for the tests of its clients."""

import atexit
import functools
import os
import socket
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "test-data"

# What a test starts lives too briefly to repay the other.
QUICK_COMPILER = "-XX:TieredStopAtLevel=1"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@functools.cache
def address(*options, data=DATA, java_options=""):
    store = tempfile.TemporaryDirectory()
    server = subprocess.Popen(
        [ROOT / "ridgeline", "serve", "--port", "0", "--data", data, *options],
        stdout=subprocess.PIPE, text=True,
        env={**os.environ, "RIDGELINE_STORE": store.name, "RIDGELINE_OPTS": f"{os.environ.get('RIDGELINE_OPTS', '')} {java_options}"},
    )
    atexit.register(lambda: (server.terminate(), server.wait(), store.cleanup()))
    return server.stdout.readline().split()[-1]
