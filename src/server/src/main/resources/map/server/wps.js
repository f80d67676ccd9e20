/** Runs processes through the WPS, as any other client would. */
import { featuresIn } from "./geojson.js";
import { checkForRefusal, parseXml, request, urlOf } from "./http.js";

export const GEOJSON = "application/json";
export const GML = "application/gml+xml";
export const CSV = "text/csv";
export const GEOTIFF = "image/tiff";
export const TEXT = "text/plain";

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @param {string} name */
const identifier = (name) => `<ows:Identifier>${escaped(name)}</ows:Identifier>`;

/** @param {Point[]} points */
export function geoJsonOf(points) {
  const features = points.map(({ lat, lng, height }) => ({
    type: "Feature",
    properties: { height },
    geometry: { type: "Point", coordinates: [lng, lat] },
  }));
  return JSON.stringify({ type: "FeatureCollection", features });
}

/** @type {(order: Order, responseForm: string[]) => string} */
function documentOf({ process, inputs }, responseForm) {
  const given = Object.entries(inputs).flatMap(([name, value]) => [
    `    <Input>${identifier(name)}`,
    typeof value === "string"
      ? `      <Data><LiteralData>${escaped(value)}</LiteralData></Data>`
      : `      <Data><ComplexData mimeType="${GEOJSON}">${geoJsonOf(value)}</ComplexData></Data>`,
    "    </Input>",
  ]);
  return [
    '<Execute service="WPS" version="1.0.0" xmlns="http://www.opengis.net/wps/1.0.0"',
    '    xmlns:ows="http://www.opengis.net/ows/1.1">',
    `  ${identifier(`ridgeline:${process}`)}`,
    "  <DataInputs>",
    ...given,
    "  </DataInputs>",
    "  <ResponseForm>",
    ...responseForm.map((line) => `    ${line}`),
    "  </ResponseForm>",
    "</Execute>",
  ].join("\n");
}

/**
 * The request whose answer is one output itself.
 * @type {(order: Order, output: string, mimeType: string) => string}
 */
export const rawRequest = (order, output, mimeType) =>
  documentOf(order, [`<RawDataOutput mimeType="${mimeType}">${identifier(output)}</RawDataOutput>`]);

/**
 * The request for all of an order's outputs. Rasters stay on the server, which makes tiles of them.
 * @param {Order} order
 */
export function fullRequest(order) {
  const outputs = Object.entries({ ...order.outputs, report: TEXT }).map(
    ([name, type]) =>
      `  <Output mimeType="${type}"${type === GEOTIFF ? ' asReference="true"' : ""}>${identifier(name)}</Output>`,
  );
  return documentOf(order, ["<ResponseDocument>", ...outputs, "</ResponseDocument>"]);
}

/** @type {(body: string, signal?: AbortSignal) => Promise<Response>} */
export const post = (body, signal) =>
  request("wps", { method: "POST", headers: { "Content-Type": "text/xml" }, body, signal });

/** @type {(job: string, operation: string, more?: Record<string, string>) => string} */
export const jobUrl = (job, operation, more) =>
  urlOf("wps", { service: "WPS", request: operation, executionId: job, ...more });

/** @type {(parent: Document | Element, name: string) => Element[]} */
const elements = (parent, name) => [...parent.getElementsByTagNameNS("*", name)];

/**
 * Lines with no place on the Earth, such as a panorama's, cannot be GeoJSON.
 * @param {Element} data
 * @returns {Feature[]}
 */
function linesInGml(data) {
  return elements(data, "featureMember").map((member) => {
    const [shape, ...fields] = member.children[0].children;
    const coordinates = (shape.textContent ?? "").split(" ").map((pair) => pair.split(",").map(Number));
    const properties = Object.fromEntries(fields.map((field) => [field.localName, field.textContent]));
    return { type: "Feature", properties, geometry: { type: "LineString", coordinates } };
  });
}

/** @type {(order: Order, signal: AbortSignal) => Promise<Answer>} */
export async function execute(order, signal) {
  const response = parseXml(await (await post(fullRequest(order), signal)).text());
  checkForRefusal(response);
  /** @type {Answer} */
  const answer = { order, layers: {}, texts: {}, warnings: [] };
  for (const output of elements(response, "ProcessOutputs")[0].children) {
    const name = output.children[0].textContent ?? "";
    const data = output.children[2];
    if (order.outputs[name] === GEOTIFF) {
      answer.job = new URL(data.getAttribute("href") ?? "").searchParams.get("executionId") ?? "";
    } else if (order.outputs[name] === GML) {
      answer.layers[name] = linesInGml(data);
    } else {
      answer.texts[name] = data.textContent ?? "";
      if (order.outputs[name] === GEOJSON) {
        answer.layers[name] = featuresIn(answer.texts[name]);
      }
    }
  }
  answer.warnings = JSON.parse(answer.texts.report).warnings;
  return answer;
}
