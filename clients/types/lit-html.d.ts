// The server has lit-html beside the page's own modules.
export * from "lit-html";
