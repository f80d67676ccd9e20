const MARGIN = 22;
const POINTS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

/**
 * Draws a horizon profile, clockwise from north.
 * @param {HTMLCanvasElement} canvas
 * @param {GeoJSON.Feature[]} rows
 */
export function drawSkyline(canvas, rows) {
  const width = (canvas.width = canvas.clientWidth);
  const height = (canvas.height = canvas.clientHeight);
  const pen = canvas.getContext("2d");
  const sky = rows.flatMap(({ properties }) => (properties?.status === "ok" ? [properties] : []));
  if (!pen || sky.length === 0) {
    return;
  }
  const top = Math.max(...sky.map((row) => row.angle));
  const bottom = Math.min(...sky.map((row) => row.angle));
  /** @param {number} angle */
  const y = (angle) => MARGIN + ((height - 2.5 * MARGIN) * (top - angle)) / Math.max(top - bottom, 0.1);
  pen.moveTo(0, height);
  sky.forEach((row) => pen.lineTo((width * row.azimuth) / 360, y(row.angle)));
  pen.lineTo(width, height);
  pen.fillStyle = "#cdbba3";
  pen.fill();
  pen.fillStyle = "#222";
  pen.font = "13px system-ui, sans-serif";
  pen.fillText(`Skyline, from ${bottom.toFixed(1)}° to ${top.toFixed(1)}°`, 6, 15);
  POINTS.forEach((name, i) => pen.fillText(name, (width * i) / POINTS.length + 2, height - 6));
}
