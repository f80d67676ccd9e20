"""The launcher's class archive, which Java drops in silence when it does not fit the jars."""

import os
import subprocess
import unittest

import served


class LauncherTest(unittest.TestCase):
    def test_the_command_starts_from_its_class_archive(self):
        loaded = subprocess.run(
            [served.ROOT / "ridgeline", "--version"], stdout=subprocess.PIPE, text=True, check=True,
            env={**os.environ, "RIDGELINE_OPTS": "-Xlog:class+load"},
        ).stdout.splitlines()
        (main,) = [line for line in loaded if " org.ridgeline.cli.Main source:" in line]
        self.assertIn("shared objects file", main)
