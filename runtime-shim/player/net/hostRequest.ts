import { stringOf } from "../../as3/conversions.js";
import { throwError } from "../../as3/errors/flashError.js";
import type { URLRequest } from "../../flash/net/URLRequest.js";
import { URLRequestMethod } from "../../flash/net/URLRequestMethod.js";
import type { Host, HostRequest } from "../../host/Host.js";
import { required } from "../arguments.js";
import { encodeData } from "./encodeData.js";

/** The headers that Flash kept for itself. */
const RESERVED_HEADERS = new RegExp(
  "^(accept-(charset|encoding|ranges)|age|allow(ed)?|charge-to|connect(ion)?|content-(length|location|range)|cookie|" +
    "date|delete|etag|expect|get|head|host|if-modified-since|keep-alive|last-modified|location|max-forwards|options|" +
    "origin|post|proxy-(authenticate|authorization|connection)|public|put|range|referer|request-range|retry-after|" +
    "server|te|trace|trailer|transfer-encoding|upgrade|uri|user-agent|vary|via|warning|www-authenticate|x-flash-version)$",
  "i",
);

/** What the host is to send. As in Flash, a POST without data goes as a GET, and a GET has no headers of its own. */
export function hostRequestOf(request: URLRequest): HostRequest {
  const url = required(required(request, "request").url, "url");
  const body = encodeData(request.data ?? "");
  const { method } = request;
  const isEmpty = body.length === 0;
  if (isEmpty && (method === URLRequestMethod.GET || method === URLRequestMethod.POST)) return { url };
  if (method === URLRequestMethod.GET) return { url: withQuery(url, stringOf(request.data)) };

  const headers = request.requestHeaders.map(({ name, value }): [string, string] =>
    RESERVED_HEADERS.test(name) ? throwError(2096, name) : [name, value],
  );
  if (isEmpty) return { url, method, headers };
  if (!headers.some(([name]) => name.toLowerCase() === "content-type")) {
    headers.push(["Content-Type", request.contentType ?? "application/x-www-form-urlencoded"]);
  }
  return { url, method, headers, body };
}

function withQuery(url: string, query: string): string {
  return url.replace(/^[^#]*/, (address) => address + (address.includes("?") ? "&" : "?") + query);
}

/** The absolute form of an address, or the address itself when it has none. */
export function absoluteUrl(url: string, host: Host): string {
  return URL.canParse(url, host.baseUrl) ? new URL(url, host.baseUrl).href : url;
}
