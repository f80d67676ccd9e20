#!/usr/bin/env python3
"""Publishes Ridgeline's sample data and styles to a GeoServer, then runs every sample request and draws every live style.

It writes to the workspace `ridgeline`, and to the folder of that name in the data directory, in place of what an earlier
run left there. The password is taken from GEOSERVER_PASSWORD, or asked for. Exits with 1 if a check fails, and with 2 if
GeoServer cannot be reached or refuses to publish.
"""

import argparse
import base64
import getpass
import http.client
import io
import json
import os
import subprocess
import sys
import tempfile
import urllib.error
import urllib.parse
import urllib.request
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
DATA = ROOT / "test-data"
WORKSPACE = "ridgeline"
MESH_CRS = "EPSG:32616"
SAMPLE_BOX = "-84.42,36.44,-84.07,36.74"
EMPTY_BOX = "0,0,0.35,0.3"
TIMEOUT_SECONDS = 600

# A live style goes on the layer that suits its parameter with no value.
LAYER_FOR_INPUT = {"dem": "jacksboro", "network": "synthetic_roads"}


class Failure(Exception):
    """What went wrong, for the user."""

    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status


class NoRedirects(urllib.request.HTTPRedirectHandler):
    """A redirect would carry the password elsewhere, and turn a POST into a GET."""

    def redirect_request(self, *_: object, **__: object) -> None:
        return None


class GeoServer:
    def __init__(self, url: str, user: str, password: str) -> None:
        self.url = url.rstrip("/")
        self.login = "Basic " + base64.b64encode(f"{user}:{password}".encode()).decode()

    def send(self, method: str, path: list[str], body: bytes | None = None, mime: str = "text/xml", **query: str) -> bytes:
        url = "/".join([self.url, *(urllib.parse.quote(step, safe="") for step in path)])
        headers = {"Authorization": self.login, "Accept": "*/*"} | ({} if body is None else {"Content-Type": mime})
        request = urllib.request.Request(f"{url}?{urllib.parse.urlencode(query)}".rstrip("?"), body, headers, method=method)
        try:
            with urllib.request.build_opener(NoRedirects).open(request, timeout=TIMEOUT_SECONDS) as response:
                return bytes(response.read())
        except urllib.error.HTTPError as error:
            raise Failure(f"{method} {url} gave {error.code}: {reason_for(error)}", error.code) from error
        except (OSError, http.client.HTTPException) as error:
            raise Failure(f"{url} cannot be reached: {getattr(error, 'reason', error)}") from error

    def has(self, path: list[str]) -> bool:
        try:
            self.send("GET", [*path[:-1], path[-1] + ".json"], quietOnNotFound="true")
        except Failure as failure:
            if failure.status == 404:
                return False
            raise
        return True


def reason_for(error: urllib.error.HTTPError) -> str:
    if error.code in (401, 403):
        return "the user or the password is wrong, or the user is no administrator."
    if "Location" in error.headers:
        return f"it has moved to {error.headers['Location']}."
    body = error.read()
    if error.headers.get_content_type() == "text/plain":
        return body.decode(errors="replace")
    return complaint_in(body) or str(error.reason)


def in_workspace(*path: str) -> list[str]:
    return ["rest", "workspaces", WORKSPACE, *path]


def publish_data(server: GeoServer) -> None:
    if not server.has(in_workspace()):
        server.send("POST", ["rest", "workspaces"], json.dumps({"workspace": {"name": WORKSPACE}}).encode(), "application/json")
    for dem in sorted(DATA.glob("*.tif")):
        server.send("PUT", in_workspace("coveragestores", dem.stem, "file.geotiff"), dem.read_bytes(), "image/tiff", coverageName=dem.stem)
        print(f"layer   {dem.stem}")
    for shapes in sorted(DATA.glob("*.shp")):
        server.send("PUT", in_workspace("datastores", shapes.stem, "file.shp"), zipped(shapes), "application/zip", update="overwrite")
        print(f"layer   {shapes.stem}")
    for mesh in sorted(DATA.glob("*.vtu")):
        server.send("PUT", ["rest", "resource", "ridgeline", mesh.stem + ".rvol"], prepared(mesh), "application/octet-stream")
        print(f"volume  {mesh.stem}")


def zipped(shapes: Path) -> bytes:
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as files:
        for part in shapes.parent.glob(shapes.stem + ".*"):
            files.write(part, part.name)
    return archive.getvalue()


def prepared(mesh: Path) -> bytes:
    launcher = ROOT / ("ridgeline.cmd" if os.name == "nt" else "ridgeline")
    with tempfile.TemporaryDirectory() as folder:
        volume = Path(folder, "volume.rvol")
        done = subprocess.run([launcher, "prepare-volume", "--mesh", mesh, "--crs", MESH_CRS, "-o", volume], capture_output=True, text=True)
        if done.returncode != 0:
            raise Failure(f"{mesh.name} could not be prepared: {done.stderr.strip()}")
        return volume.read_bytes()


def publish_styles(server: GeoServer) -> None:
    sld = "application/vnd.ogc.sld+xml"
    for style in styles():
        # Unless it is raw, GeoServer keeps its own rewording of a style.
        if server.has(in_workspace("styles", style.stem)):
            server.send("PUT", in_workspace("styles", style.stem), style.read_bytes(), sld, raw="true")
        else:
            server.send("POST", in_workspace("styles"), style.read_bytes(), sld, name=style.stem, raw="true")
        if layer := layer_under(style):
            named = json.dumps({"style": {"name": f"{WORKSPACE}:{style.stem}"}}).encode()
            server.send("POST", ["rest", "layers", f"{WORKSPACE}:{layer}", "styles"], named, "application/json")
        print(f"style   {style.stem}")


def styles() -> list[Path]:
    return sorted((HERE / "styles").glob("*.sld"))


def layer_under(style: Path) -> str | None:
    """The sample layer that a live style goes on; None for a style of results."""
    parameters = ElementTree.parse(style).iterfind(".//{*}Transformation//{*}Function[@name='parameter']")
    return next((LAYER_FOR_INPUT[parameter[0].text or ""] for parameter in parameters if len(parameter) == 1), None)


def checks(server: GeoServer) -> Iterator[tuple[str, Callable[[], str]]]:
    # Other requests may use what these prepare.
    for request in sorted((HERE / "requests").glob("*.xml"), key=lambda file: (not file.stem.startswith("Prepare"), file.stem)):
        yield request.stem, partial(execute, server, request)
    for style in styles():
        if layer := layer_under(style):
            yield style.stem, partial(draw, server, layer, style.stem)


def execute(server: GeoServer, request: Path) -> str:
    answer = server.send("POST", ["wps"], request.read_bytes())
    if complaint := complaint_in(answer):
        raise Failure(complaint)
    features = features_in(answer)
    if features == 0 or not answer:
        raise Failure("the result is empty")
    return f"{len(answer)} bytes" if features is None else f"{features} features"


def features_in(answer: bytes) -> int | None:
    """None unless it is GeoJSON or GML."""
    try:
        if answer.startswith(b"{"):
            features = json.loads(answer).get("features")
            return None if features is None else len(features)
        if answer.startswith(b"<"):
            document = ElementTree.fromstring(answer)
            members = document.findall("{*}featureMember") + document.findall("{*}featureMembers/*")
            return len(members) if document.tag.endswith("FeatureCollection") else None
    except (ValueError, ElementTree.ParseError) as error:
        raise Failure(f"the result is cut short or damaged: {error}") from error
    return None


def draw(server: GeoServer, layer: str, style: str) -> str:
    def picture(box: str) -> bytes:
        answer = server.send(
            "GET", ["wms"], None, service="WMS", version="1.1.1", request="GetMap", layers=f"{WORKSPACE}:{layer}",
            styles=f"{WORKSPACE}:{style}", srs="EPSG:4326", bbox=box, width="700", height="600", format="image/png")
        if not answer.startswith(b"\x89PNG"):
            raise Failure(complaint_in(answer) or "the map is no PNG")
        return answer

    if picture(SAMPLE_BOX) == picture(EMPTY_BOX):
        raise Failure("the map is blank")
    return f"drawn on {layer}"


def complaint_in(answer: bytes) -> str | None:
    """WPS and WMS report most failures in a document whose status is 200."""
    try:
        document = ElementTree.fromstring(answer)
    except ElementTree.ParseError:
        return None
    report = document if document.tag.endswith("ExceptionReport") else document.find(".//{*}ProcessFailed")
    return None if report is None else " ".join("".join(report.itertext()).split()) or "it failed, and gave no reason"


def passes(name: str, check: Callable[[], str]) -> bool:
    try:
        print(f"ok      {name}: {check()}", flush=True)
    except Failure as failure:
        print(f"FAILED  {name}: {failure}", flush=True)
        return False
    return True


def require_plugin(server: GeoServer) -> None:
    """A GeoServer that cannot run the samples is left as it is."""
    offered = server.send("GET", ["wps"], None, service="WPS", version="1.0.0", request="GetCapabilities")
    if b">ridgeline:" not in offered:
        raise Failure(f"{server.url} offers no ridgeline process. It needs the WPS extension, and ridgeline-geoserver.jar in WEB-INF/lib.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("url", help="GeoServer's own, such as http://localhost:8080/geoserver")
    parser.add_argument("--user", default="admin", help="an administrator (default: admin)")
    arguments = parser.parse_args()
    if not arguments.url.lower().startswith(("http://", "https://")):
        parser.error("the URL must begin with http:// or https://")
    password = os.environ.get("GEOSERVER_PASSWORD") or getpass.getpass(f"Password of {arguments.user}: ")
    server = GeoServer(arguments.url, arguments.user, password)
    try:
        require_plugin(server)
        publish_data(server)
        publish_styles(server)
    except Failure as failure:
        print(failure, file=sys.stderr)
        return 2
    outcomes = [passes(name, check) for name, check in checks(server)]
    print(f"{sum(outcomes)} of {len(outcomes)} checks passed")
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
