"""Runs every block of shell commands in the README and the manual, from the unpacked archive."""

import os
import re
import shutil
import subprocess
import tempfile
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import served
import test_publish

PAGES = [served.ROOT / "README.md", *sorted(served.ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)

# A server is left running for the commands after it, once its page has been seen.
FUNCTIONS = """
serving() {
    exec 3< <(exec "$@" --port "$PORT")
    trap "kill $!" EXIT
    read -r -u 3 && command curl --fail --silent --noproxy '*' "http://127.0.0.1:$PORT/" | grep -c leaflet
}
curl() { command curl --fail --noproxy '*' "$@"; }
spark-submit() { java "@$CLONE/src/spark/runtime/java.options" -cp "$SPARK_HOME/jars/*" org.apache.spark.deploy.SparkSubmit "$@"; }
"""

# By a word in the commands: what makes stand-ins for the data that a reader brings.
DATA = {
    "bilbao/": """mkdir bilbao
        for heights in "DEM 0 80" "BDSM 0 9" "CDSM 4 0"; do
            read -r name least most <<<"$heights"
            gdal_translate -q -ot Float32 -scale 200 1100 "$least" "$most" -outsize 80 80 -a_srs EPSG:25830 \\
                -a_ullr 499000 4796300 502500 4792800 test-data/jacksboro.tif "bilbao/$name.tif"
        done""",
    "hdfs:": """./ridgeline prepare-routing --network test-data/synthetic_town.osm -o roads.rix
        cp test-data/synthetic_homes.csv homes.csv
        cp test-data/synthetic_stations.csv shops.csv""",
}


def sections():
    """The commands under one heading may use each other's files, so they run as one script."""
    for page in PAGES:
        for section in re.split(r"^###? ", page.read_text(), flags=re.MULTILINE):
            commands = "".join(text for language, text in BLOCK.findall(section) if language == "sh")
            if commands:
                yield f"{page.name}: {section.splitlines()[0]}", commands


def on_this_machine(commands, geoserver):
    script = "\n".join([FUNCTIONS, *(making for word, making in DATA.items() if word in commands), commands])
    for written, here in {
        "http://localhost:8080/geoserver": f"http://127.0.0.1:{geoserver.server_port}",
        "./ridgeline serve": "serving ./ridgeline serve",
        ":8080": ":$PORT",
        "spark://head:7077": "'local[2]'",
        "hdfs:///": "file://$PWD/",
        "-tr 2.5 2.5": "-tr 30 30",
    }.items():
        script = script.replace(written, here)
    return script


class ManualTest(unittest.TestCase):
    def test_every_command_succeeds(self):
        with tempfile.TemporaryDirectory() as folder, test_publish.GeoServer() as geoserver:
            threading.Thread(target=geoserver.serve_forever, daemon=True).start()
            shutil.unpack_archive(next(served.ROOT.glob("src/distribution/target/ridgeline-*.zip")), folder)
            (home,) = Path(folder).iterdir()
            (home / "ridgeline").chmod(0o755)
            environment = {
                **os.environ, "CLONE": str(served.ROOT), "SPARK_HOME": str(served.ROOT / "src/spark/runtime/target"),
                "XDG_CACHE_HOME": folder, "RIDGELINE_STORE": folder, "GEOSERVER_PASSWORD": test_publish.PASSWORD, "no_proxy": "*",
                "RIDGELINE_OPTS": served.QUICK_COMPILER}

            def run(commands):
                place = Path(tempfile.mkdtemp(dir=folder))
                (place / "out").mkdir()
                for target in home / "ridgeline", home / "test-data", home / "docs", served.ROOT / "plugin", served.ROOT / "src":
                    (place / target.name).symlink_to(target)
                return subprocess.run(["bash", "-ec", on_this_machine(commands, geoserver)], cwd=place, capture_output=True, text=True,
                                      env={**environment, "PORT": str(served.free_port())})

            scripts = dict(sections())
            self.assertIn("examples.md: A wind farm", scripts)
            with ThreadPoolExecutor(2) as pool:
                for name, ended in zip(scripts, pool.map(run, scripts.values())):
                    with self.subTest(name):
                        self.assertEqual(0, ended.returncode, ended.stderr[-2000:])
            geoserver.shutdown()
            self.assertIn("Viewshed", geoserver.executed)

    def test_no_command_is_in_a_block_that_is_not_run(self):
        """ExampleTest runs those of the reference, and `.ci/run` runs Maven."""
        others = [text for page in PAGES if page.name != "processes.md" for language, text in BLOCK.findall(page.read_text())
                  if language != "sh" and re.search(r"^(\S*(ridgeline|\.py) |mvn |java |curl |gdal|spark-)(?!  )", text, re.MULTILINE)]
        self.assertEqual(["mvn verify\n"], others)

    def test_every_link_leads_to_a_file_and_a_heading(self):
        for page in PAGES:
            for name, heading in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
                with self.subTest(f"{page.name}: {name}#{heading}"):
                    target = page.parent / name if name else page
                    self.assertTrue(target.exists())
                    if heading:
                        titles = re.findall(r"^#+ (.*)", target.read_text(), flags=re.MULTILINE)
                        self.assertIn(heading, [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles])
