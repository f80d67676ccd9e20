"""How the plugin finds Java and the engine, and stops them."""

import json
import os
import threading
import time
import zipfile
from unittest import mock

from qgis import core

from in_qgis import DEM, TOWERS, QgisCase, engine_commands, installation, module
from served import ROOT

EYES = {"dem": DEM, "observers": TOWERS, "maxDistance": 300}


def wait_until(condition):
    for _ in range(3000):
        if condition():
            return True
        time.sleep(0.02)
    return False


class EngineTest(QgisCase):
    def java_home(self, version):
        program = self.folder / f"java-{version}/bin/java"
        program.parent.mkdir(parents=True)
        program.write_text(f"#!/bin/sh\necho 'java.home = {program.parents[1]}\njava.specification.version = {version}' >&2\n")
        program.chmod(0o755)
        return program.parents[1]

    def test_it_finds_a_java_that_is_new_enough_or_says_how_to_get_one(self):
        java = module("java")
        with mock.patch.dict(os.environ, JAVA_HOME=str(self.folder / "gone"), PATH=str(self.folder)), \
                mock.patch.object(java, "USUAL_HOMES", [str(self.folder / "java-*")]):
            with self.assertRaisesRegex(core.QgsProcessingException, "Java is missing.*adoptium.net"):
                self.results("Viewshed", EYES)
            os.environ["JAVA_HOME"] = str(self.java_home("1.8"))
            with self.assertRaisesRegex(core.QgsProcessingException, "is version 8. Ridgeline needs Java 17"):
                self.results("Viewshed", EYES)
            newer = self.java_home("21")
            self.assertEqual(java.find("").home, newer)
            with self.assertRaisesRegex(core.QgsProcessingException, "There is no Java in /nowhere"):
                java.find("/nowhere")

    def test_an_unpacked_distribution_serves_too_and_is_the_same_engine(self):
        with zipfile.ZipFile(next(ROOT.glob("src/distribution/target/ridgeline-*.zip"))) as archive:
            archive.extractall(self.folder)
        home, own = next(self.folder.glob("ridgeline-*")), installation()[0] / "plugins/ridgeline"
        self.assertEqual(*[sorted(jar.relative_to(root) for jar in root.rglob("*.jar")) for root in (home, own / "engine")])
        # A cache that cannot be made spares this folder a first run's rehearsal.
        with mock.patch.dict(os.environ, RIDGELINE_HOME=str(home), XDG_CACHE_HOME=str(home / "README.md")):
            self.assertEqual(len(self.column("height", "Viewshed", EYES)), 5)
            with module("engine").Engine().start(["describe"]) as running:
                self.assertEqual(json.loads("".join(running.lines(self.log))), json.loads((own / "processes.json").read_text("utf-8")))
        with mock.patch.dict(os.environ, RIDGELINE_HOME=str(self.folder)):
            with self.assertRaisesRegex(core.QgsProcessingException, "Ridgeline is missing"):
                self.results("Viewshed", EYES)

    def test_an_earlier_release_is_not_asked_to_keep_fields(self):
        (self.folder / "ridgeline").write_text('[[ $2 == --help ]] && echo "Usage: --dem --observers" || echo "error: got $*"; exit 2')
        with mock.patch.dict(os.environ, RIDGELINE_HOME=str(self.folder)):
            with self.assertRaisesRegex(core.QgsProcessingException, "got viewshed") as raised:
                self.results("Viewshed", EYES)
        self.assertNotIn("keep", str(raised.exception))

    def test_cancel_stops_a_run(self):
        self.log.progressChanged.connect(self.log.cancel)
        with self.assertRaisesRegex(core.QgsProcessingException, "cancelled"):
            self.results("GeodesicDistance", {"dem": DEM, "sources": TOWERS, "model": 0, "steinerPoints": 40})
        self.assertTrue(wait_until(lambda: not engine_commands()))

    def test_cancel_stops_the_rehearsal_of_a_first_run(self):
        def cancel_in_rehearsal():
            if wait_until(lambda: any("DumpLoadedClassList" in command for command in engine_commands())):
                self.log.cancel()

        threading.Thread(target=cancel_in_rehearsal, daemon=True).start()
        with mock.patch.dict(os.environ, XDG_CACHE_HOME=str(self.folder)):
            with self.assertRaisesRegex(core.QgsProcessingException, "cancelled"):
                self.results("Viewshed", EYES)
        self.assertTrue(wait_until(lambda: not engine_commands()))
        self.assertEqual(list(self.folder.glob("ridgeline/*")), [])
