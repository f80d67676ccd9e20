/** Places as people type them. */

const UNSIGNED = String.raw`\d+(?:\.\d+)?`;
const ANGLE = String.raw`(-?${UNSIGNED})\s*°?(?:\s*(${UNSIGNED})\s*['′’]?(?:\s*(${UNSIGNED})\s*(?:["″”]|'')?)?)?`;
const PLAIN = new RegExp(String.raw`^(-?${UNSIGNED})°?(?:\s*[,;/]\s*|\s+)(-?${UNSIGNED})°?$`);
const HEMISPHERES_AFTER = new RegExp(String.raw`^${ANGLE}\s*([NSEW])[\s,;/]*${ANGLE}\s*([NSEW])$`);
const HEMISPHERES_BEFORE = /^([NSEW])([^NSEW,;/]+)[,;/]?\s*([NSEW])([^NSEW]+)$/;

/** @param {(string | undefined)[]} parts degrees, minutes, seconds and the hemisphere */
function degreesOf([degrees = "", minutes = "0", seconds = "0", hemisphere = ""]) {
  const isSound = !degrees.startsWith("-") && Number(minutes) < 60 && Number(seconds) < 60;
  const size = isSound ? Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600 : NaN;
  return "SW".includes(hemisphere) ? -size : size;
}

/** @type {(lat: number, lng: number) => Place | undefined} */
const onEarth = (lat, lng) => (Math.abs(lat) <= 90 && Math.abs(lng) <= 180 ? { lat, lng } : undefined);

/**
 * Latitude and longitude, as decimals or with hemispheres; or two numbers too large for that, which are x and y.
 * @param {string} typed
 * @returns {Place | [number, number] | undefined}
 */
export function parsePlace(typed) {
  const text = typed.trim().toUpperCase().replaceAll("−", "-").replace(HEMISPHERES_BEFORE, "$2$1 $4$3").trim();
  const plain = PLAIN.exec(text);
  if (plain) {
    const [first, second] = [Number(plain[1]), Number(plain[2])];
    return Math.max(Math.abs(first), Math.abs(second)) > 360 ? [first, second] : onEarth(first, second);
  }
  const marked = HEMISPHERES_AFTER.exec(text);
  const angles = marked ? [marked.slice(1, 5), marked.slice(5, 9)] : [];
  const [latitude, longitude] = ["NS", "EW"].map((letters) => angles.find((angle) => letters.includes(angle[3])));
  return latitude && longitude && onEarth(degreesOf(latitude), degreesOf(longitude));
}

/** @param {Place} place */
export const placeText = ({ lat, lng }) => `${lat.toFixed(5)}, ${lng.toFixed(5)}`;
