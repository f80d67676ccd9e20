/** @param {string} id of an element of index.html */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {Event} event of an input or a select */
export const valueOf = (event) => /** @type {HTMLInputElement} */ (event.target).value;

/** @param {Event} event of a checkbox */
export const isChecked = (event) => /** @type {HTMLInputElement} */ (event.target).checked;
