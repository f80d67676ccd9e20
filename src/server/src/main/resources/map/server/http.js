/** @param {string} text */
export const parseXml = (text) => new DOMParser().parseFromString(text, "text/xml");

/**
 * Throws the refusal that a document holds, if it holds one.
 * @param {Document} document
 */
export function checkForRefusal(document) {
  const [refusal] = document.getElementsByTagNameNS("*", "ExceptionText");
  if (refusal) {
    throw new Error(refusal.textContent ?? "");
  }
}

/**
 * A good answer, or an error in the server's own words.
 * @param {string} url
 * @param {RequestInit} [options]
 */
export async function request(url, options) {
  const response = await fetch(url, options).catch((error) => {
    throw options?.signal?.aborted ? error : new Error("The server does not answer. Is it still running?");
  });
  if (!response.ok) {
    checkForRefusal(parseXml(await response.text()));
    throw new Error(`The server answered with the status ${response.status}.`);
  }
  return response;
}

/** @type {(route: string, query?: Record<string, string>) => string} */
export const urlOf = (route, query = {}) => `${route}?${new URLSearchParams(query)}`.replaceAll("%2C", ",");

/** @type {(route: string, query?: Record<string, string>) => Promise<any>} */
export const getJson = async (route, query) => (await request(urlOf(route, query))).json();
