import type { HostRequest, HostResponse } from "./Host.js";

/** `Host.fetch` over the standard `fetch`. */
export async function fetchResponse(url: URL, { method, headers, body, signal }: HostRequest): Promise<HostResponse> {
  const response = await fetch(url, { method, headers, body: body as BodyInit, signal });
  const reader = response.body?.getReader();
  return {
    url: response.url || url.href,
    status: response.status,
    headers: [...response.headers],
    length: Number(response.headers.get("content-length")) || 0,
    read: async () => (await reader?.read())?.value ?? null,
  };
}
