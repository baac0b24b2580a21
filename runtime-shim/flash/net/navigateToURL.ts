import { throwError } from "../../as3/errors/flashError.js";
import { currentPlayer } from "../../player/current.js";
import { absoluteUrl, hostRequestOf } from "../../player/net/hostRequest.js";
import type { URLRequest } from "./URLRequest.js";

/** Opens an address from the page. Headless there is no window to open, and only the checks are made. */
export function navigateToURL(request: URLRequest, window: string = null): void {
  const { host, settings, url: programUrl } = currentPlayer();
  const outgoing = hostRequestOf(request);
  // The parsed form has lost the white space and capitals that could hide a scheme.
  const url = absoluteUrl(outgoing.url, host);
  const isScript = /^(javascript|vbscript):/.test(url);
  if (isScript && !settings.allowJavaScriptUrls) throwError(2051, programUrl, host.baseUrl, "never", outgoing.url);
  if (host.headless || !URL.canParse(url)) return;

  const target = window ?? "_blank";
  if (isScript) location.assign(url);
  else if (outgoing.body) postForm(url, target, new TextDecoder().decode(outgoing.body));
  else open(url, target, target === "_blank" ? "noopener" : "");
}

function postForm(action: string, target: string, query: string): void {
  const form = Object.assign(document.createElement("form"), { action, target, method: "post", hidden: true });
  for (const [name, value] of new URLSearchParams(query)) {
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  }
  document.body.append(form);
  // A field named "submit" or "remove" hides the form's own method.
  HTMLFormElement.prototype.submit.call(form);
  document.body.removeChild(form);
}
