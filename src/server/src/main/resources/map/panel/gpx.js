/** Walks and routes as tracks, for a satnav or a phone. */

const NAMESPACE = "http://www.topografix.com/GPX/1/1";

/**
 * A track for each line that has points.
 * @type {(lines: Feature[], title: string) => string}
 */
export function gpxOf(lines, title) {
  const file = document.implementation.createDocument(NAMESPACE, "gpx");
  /** @type {(parent: Element, name: string, text?: string) => Element} */
  const add = (parent, name, text = "") =>
    parent.appendChild(Object.assign(file.createElementNS(NAMESPACE, name), { textContent: text }));
  file.documentElement.setAttribute("version", "1.1");
  file.documentElement.setAttribute("creator", "Ridgeline");
  for (const { geometry, properties } of lines.filter((line) => line.geometry?.coordinates.length)) {
    const track = add(file.documentElement, "trk");
    add(track, "name", `${title} from ${properties.source} to ${properties.target}`);
    const segment = add(track, "trkseg");
    for (const [longitude, latitude, height] of geometry.coordinates) {
      const point = add(segment, "trkpt");
      point.setAttribute("lat", latitude.toFixed(7));
      point.setAttribute("lon", (longitude - 360 * Math.round(longitude / 360)).toFixed(7));
      if (height !== undefined) {
        add(point, "ele", height.toFixed(1));
      }
    }
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(file)}\n`;
}
