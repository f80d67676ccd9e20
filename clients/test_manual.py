"""Runs every block of shell commands in the README and the manual, from the unpacked archive."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import served


def sections():
    """The commands under one heading may use each other's files, so they run as one script."""
    for page in [served.ROOT / "README.md", *sorted(served.ROOT.glob("docs/*.md"))]:
        for section in re.split(r"^## ", page.read_text(), flags=re.MULTILINE):
            blocks = re.findall(r"^```sh\n(.*?)^```", section, flags=re.MULTILINE | re.DOTALL)
            if blocks:
                yield f"{page.name}: {section.splitlines()[0]}", "".join(blocks)


class ManualTest(unittest.TestCase):
    def test_every_command_succeeds(self):
        with tempfile.TemporaryDirectory() as folder:
            shutil.unpack_archive(next(served.ROOT.glob("src/distribution/target/ridgeline-*.zip")), folder)
            (home,) = Path(folder).iterdir()
            (home / "ridgeline").chmod(0o755)
            environment = {**os.environ, "SPARK_HOME": str(served.ROOT / "src/spark/runtime/target"), "XDG_CACHE_HOME": folder}

            def run(script):
                place = Path(tempfile.mkdtemp(dir=folder))
                (place / "out").mkdir()
                for name in "ridgeline", "test-data", "docs":
                    (place / name).symlink_to(home / name)
                return subprocess.run(["bash", "-ec", script], cwd=place, env=environment, capture_output=True, text=True)

            scripts = dict(sections())
            self.assertIn("examples.md: A wind farm", scripts)
            with ThreadPoolExecutor(2) as pool:
                for name, ended in zip(scripts, pool.map(run, scripts.values())):
                    with self.subTest(name):
                        self.assertEqual(0, ended.returncode, ended.stderr)

    def test_every_link_leads_to_a_file_and_a_heading(self):
        for page in [served.ROOT / "README.md", *served.ROOT.glob("docs/*.md")]:
            for name, heading in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
                with self.subTest(f"{page.name}: {name}#{heading}"):
                    target = page.parent / name if name else page
                    self.assertTrue(target.exists())
                    if heading:
                        titles = re.findall(r"^#+ (.*)", target.read_text(), flags=re.MULTILINE)
                        self.assertIn(heading, [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles])
