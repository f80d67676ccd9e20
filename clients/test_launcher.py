"""How the launcher starts Java. A mistake there changes no result, so no other test would see it."""

import os
import subprocess
import re
import shutil
import tempfile
import unittest
from pathlib import Path

import served


def java_says(options, *arguments):
    return subprocess.run(
        [served.ROOT / "ridgeline", *arguments], stdout=subprocess.PIPE, text=True, check=True,
        env={**os.environ, "RIDGELINE_OPTS": options},
    ).stdout


def highest_compiler(observers):
    with tempfile.TemporaryDirectory() as folder:
        flags = java_says("-XX:+PrintFlagsFinal", "viewshed", "--dem", served.ROOT / "test-data/jacksboro.tif",
                          "--observers", observers, "--max-distance", "100", "-o", Path(folder, "seen.csv"))
    return int(re.search(r"TieredStopAtLevel += (\d)", flags)[1])


class LauncherTest(unittest.TestCase):
    def test_the_command_starts_from_its_class_archive(self):
        java_says("", "--version")
        loaded = java_says("-Xlog:class+load", "--version").splitlines()
        (main,) = [line for line in loaded if " org.ridgeline.cli.Main source:" in line]
        self.assertIn("shared objects file", main)

    def test_only_a_brief_job_does_without_the_optimising_compiler(self):
        self.assertEqual(1, highest_compiler(served.ROOT / "test-data/synthetic_observers.shp"))
        self.assertEqual(1, highest_compiler("-84.2,36.6"))
        self.assertEqual(4, highest_compiler(served.ROOT / "test-data/synthetic_roads.shp"))
        with tempfile.TemporaryDirectory() as folder:
            observers = Path(folder, "observers.csv")
            for text in "x,y\n" + "-84.2,36.6\n" * 5000, 'wkt\n"LINESTRING (-84.2 36.6, -84.3 36.6)"\n':
                observers.write_text(text)
                self.assertEqual(4, highest_compiler(observers))

    def test_the_users_options_come_after_ours(self):
        self.assertRegex(java_says("-XX:+UseSerialGC -Xmx200m -XX:+PrintFlagsFinal", "--version"), r"UseSerialGC += true")

    def test_the_shell_completes_commands_flags_and_choices(self):
        script = java_says("", "completion") + """
            for line in "visi" "viewshed --observer-h" "viewshed --north g"; do
                read -r -a COMP_WORDS <<<"ridgeline $line"
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _ridgeline && echo "${COMPREPLY[*]}"
            done"""
        self.assertEqual(["visibility-raster", "--observer-height --observer-height-field", "grid"],
                         subprocess.check_output(["bash", "-c", script], text=True).splitlines())

    def test_the_archive_runs_on_spark_and_lists_its_libraries(self):
        with tempfile.TemporaryDirectory() as folder:
            shutil.unpack_archive(next(served.ROOT.glob("src/distribution/target/ridgeline-*.zip")), folder)
            (home,) = Path(folder).iterdir()
            subprocess.run(
                ["bash", home / "ridgeline", "viewshed", "--spark", "local-cluster[1,1,1024]", "--dem", "test-data/jacksboro.tif",
                 "--observers=-84.25,36.6", "-o", "seen.gpkg"], cwd=home, check=True, stdout=subprocess.DEVNULL,
                env={**os.environ, "SPARK_HOME": served.ROOT / "src/spark/runtime/target", "XDG_CACHE_HOME": folder})
            self.assertTrue((home / "seen.gpkg").exists())
            listed = (home / "docs/libraries.md").read_text()
        for jar in (served.ROOT / "src/cli/target/classpath.txt").read_text().split(os.pathsep):
            if not Path(jar).name.startswith("ridgeline-"):
                self.assertIn(f"`{Path(jar).parent.parent.name}`", listed)
