const WPS = "http://www.opengis.net/wps/1.0.0";
const OWS = "http://www.opengis.net/ows/1.1";

/**
 * The body of an answer, or an error in the server's own words.
 * @param {Response} response
 */
export async function jsonOf(response) {
  if (!response.ok) {
    const report = new DOMParser().parseFromString(await response.text(), "text/xml");
    throw new Error(report.documentElement.textContent ?? response.statusText);
  }
  return response.json();
}

/**
 * Runs a process through the WPS, and gives its result as GeoJSON.
 * @param {string} process
 * @param {Record<string, string | L.LatLng>} inputs texts, names of layers, and points
 * @param {AbortSignal} signal
 * @returns {Promise<GeoJSON.FeatureCollection>}
 */
export async function execute(process, inputs, signal) {
  const request = document.implementation.createDocument(WPS, "Execute");
  /** @type {(parent: Element, name: string, text?: string) => Element} */
  const add = (parent, name, text = "") => {
    const child = parent.appendChild(request.createElementNS(name === "Identifier" ? OWS : WPS, name));
    child.textContent = text;
    return child;
  };
  add(request.documentElement, "Identifier", `ridgeline:${process}`);
  const list = add(request.documentElement, "DataInputs");
  for (const [name, value] of Object.entries(inputs)) {
    const input = add(list, "Input");
    add(input, "Identifier", name);
    if (typeof value === "string") {
      add(add(input, "Data"), "LiteralData", value);
    } else {
      add(add(input, "Data"), "ComplexData", `SRID=4326;POINT (${value.lng} ${value.lat})`);
    }
  }
  const output = add(add(request.documentElement, "ResponseForm"), "RawDataOutput");
  output.setAttribute("mimeType", "application/json");
  add(output, "Identifier", "result");
  return jsonOf(await fetch("wps", { method: "POST", body: new XMLSerializer().serializeToString(request), signal }));
}
