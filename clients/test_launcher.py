"""How the launcher starts Java. A mistake there changes no result, so no other test would see it."""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import served


def java_says(options, *arguments):
    return subprocess.run(
        [served.ROOT / "ridgeline", *arguments], stdout=subprocess.PIPE, text=True, check=True,
        env={**os.environ, "RIDGELINE_OPTS": options},
    ).stdout


def highest_compiler(command, observers):
    flags = java_says(
        "-XX:+PrintFlagsFinal", command, "--dem", served.ROOT / "test-data/jacksboro.tif", "--observers", observers, "--help"
    )
    return int(re.search(r"TieredStopAtLevel += (\d)", flags)[1])


class LauncherTest(unittest.TestCase):
    def test_the_command_starts_from_its_class_archive(self):
        loaded = java_says("-Xlog:class+load", "--version").splitlines()
        (main,) = [line for line in loaded if " org.ridgeline.cli.Main source:" in line]
        self.assertIn("shared objects file", main)

    def test_a_brief_job_uses_only_the_quick_compiler(self):
        self.assertEqual(1, highest_compiler("viewshed", served.ROOT / "test-data/synthetic_observers.shp"))
        self.assertEqual(1, highest_compiler("visibility-raster", "-84.2,36.6"))

    def test_lines_and_many_points_get_the_optimising_compiler(self):
        self.assertEqual(4, highest_compiler("viewshed", served.ROOT / "test-data/synthetic_roads.shp"))
        with tempfile.TemporaryDirectory() as folder:
            observers = Path(folder, "observers.csv")
            for text in "x,y\n" + "-84.2,36.6\n" * 5000, 'wkt\n"LINESTRING (-84.2 36.6, -84.3 36.6)"\n':
                observers.write_text(text)
                self.assertEqual(4, highest_compiler("viewshed", observers))
