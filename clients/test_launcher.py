"""How the launcher starts Java. A mistake there changes no result, so no other test would see it."""

import os
import subprocess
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


def unpack(folder):
    shutil.unpack_archive(next(served.ROOT.glob("src/distribution/target/ridgeline-*.zip")), folder)
    (home,) = Path(folder).iterdir()
    return home


def libraries(module):
    jars = map(Path, (served.ROOT / module / "target/classpath.txt").read_text().split(os.pathsep))
    return {jar for jar in jars if not jar.name.startswith("ridgeline-")}


class LauncherTest(unittest.TestCase):
    def test_the_command_starts_from_its_class_archive(self):
        java_says("", "--version")
        loaded = java_says("-Xlog:class+load", "--version").splitlines()
        (main,) = [line for line in loaded if " org.ridgeline.cli.Main source:" in line]
        self.assertIn("shared objects file", main)

    def test_java_starts_once_until_the_options_or_the_jars_change(self):
        def starts(**changed):
            done = subprocess.run(["bash", home / "ridgeline", "--version"], capture_output=True, text=True, check=True,
                                  env={**os.environ, "XDG_CACHE_HOME": folder, "JDK_JAVA_OPTIONS": "-Dnoticed", **changed})
            return done.stderr.count("Picked up")

        with tempfile.TemporaryDirectory(suffix=" é") as folder:
            home = unpack(folder)
            self.assertEqual([2, 1, 2, 1], [starts(), starts(), starts(RIDGELINE_OPTS="-Xmx1g"), starts(RIDGELINE_OPTS="-Xmx1g")])
            jar = next(home.glob("lib/slf4j-nop*"))
            jar.rename(jar.with_name("renamed.jar"))
            self.assertEqual(2, starts(RIDGELINE_OPTS="-Xmx1g"))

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
            home = unpack(folder)
            subprocess.run(
                ["bash", home / "ridgeline", "viewshed", "--spark", "local-cluster[1,1,1024]", "--dem", "test-data/jacksboro.tif",
                 "--observers=-84.25,36.6", "-o", "seen.gpkg"], cwd=home, check=True, stdout=subprocess.DEVNULL,
                env={**os.environ, "SPARK_HOME": served.ROOT / "src/spark/runtime/target", "XDG_CACHE_HOME": folder})
            self.assertTrue((home / "seen.gpkg").exists())
            listed = (home / "docs/libraries.md").read_text()
        for jar in libraries("src/cli"):
            self.assertIn(f"`{jar.parent.parent.name}`", listed)

    def test_the_archive_has_the_versions_of_libraries_that_the_tests_ran_with(self):
        beside_the_jar_for_spark = ("jetty-", "slf4j-")
        self.assertEqual({jar for jar in libraries("src/cli") if not jar.name.startswith(beside_the_jar_for_spark)},
                         libraries("src/spark"))

    def test_the_archive_reads_an_extract_as_it_does_the_same_roads_in_xml(self):
        def matrix(network):
            subprocess.run(
                ["bash", home / "ridgeline", "distance-matrix", "--network", network, "--profile", "car", "-o", "matrix.csv",
                 "--sources", "test-data/synthetic_stations.csv", "--targets", "test-data/synthetic_homes.csv"],
                cwd=home, check=True, stdout=subprocess.DEVNULL, env={**os.environ, "XDG_CACHE_HOME": folder})
            return (home / "matrix.csv").read_text()

        with tempfile.TemporaryDirectory() as folder:
            home = unpack(folder)
            subprocess.run(["osmium", "sort", "test-data/synthetic_town.osm", "-o", "town.osm.pbf"], cwd=home, check=True)
            self.assertEqual(matrix("test-data/synthetic_town.osm"), matrix("town.osm.pbf"))
