import { stringOf } from "../../as3/conversions.js";
import { DataEvent } from "../../flash/events/DataEvent.js";
import { Event } from "../../flash/events/Event.js";
import type { EventDispatcher } from "../../flash/events/EventDispatcher.js";
import { HTTPStatusEvent } from "../../flash/events/HTTPStatusEvent.js";
import { ProgressEvent } from "../../flash/events/ProgressEvent.js";
import type { URLRequest } from "../../flash/net/URLRequest.js";
import { required } from "../arguments.js";
import { currentPlayer } from "../current.js";
import { dispatchIOError } from "./failures.js";
import { absoluteUrl, hostRequestOf } from "./hostRequest.js";
import { readBody } from "./readBody.js";

/** Posts a file in the form that Flash sent, and dispatches FileReference's events for it. */
export function upload(
  target: EventDispatcher,
  file: File,
  request: URLRequest,
  field: string,
  signal: AbortSignal,
): void {
  const player = currentPlayer();
  const { url, body: variables } = hostRequestOf(required(request, "request"));
  const form = new FormData();
  form.append("Filename", file.name);
  for (const [name, value] of new URLSearchParams(variables ? stringOf(request.data) : "")) form.append(name, value);
  form.append(field, new Blob([file]), file.name);
  form.append("Upload", "Submit Query");

  const send = async (): Promise<{ status: number; text: string }> => {
    const encoded = new Response(form);
    const headers: [string, string][] = [["Content-Type", encoded.headers.get("Content-Type")]];
    const body = new Uint8Array(await encoded.arrayBuffer());
    const response = await player.host.fetch({ url, method: "POST", headers, body, signal });
    return { status: response.status, text: new TextDecoder().decode(await readBody(response)) };
  };
  const fail = (): void => {
    if (!signal.aborted) dispatchIOError(target, 2038, absoluteUrl(url, player.host));
  };
  const finish = ({ status, text }: { status: number; text: string }): void => {
    if (signal.aborted) return;
    target.$dispatch(new Event(Event.OPEN));
    target.$dispatch(new ProgressEvent(ProgressEvent.PROGRESS, false, false, file.size, file.size));
    if (status < 200 || status >= 300) {
      target.$dispatch(new HTTPStatusEvent(HTTPStatusEvent.HTTP_STATUS, false, false, status));
      return fail();
    }
    target.$dispatch(new Event(Event.COMPLETE));
    if (text) target.$dispatch(new DataEvent(DataEvent.UPLOAD_COMPLETE_DATA, false, false, text));
  };
  player.after(send(), finish, fail);
}
