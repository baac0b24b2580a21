import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { navigateToURL } from "../../runtime-shim/flash/net/navigateToURL.js";
import { URLLoader } from "../../runtime-shim/flash/net/URLLoader.js";
import { URLRequest } from "../../runtime-shim/flash/net/URLRequest.js";
import { URLRequestHeader } from "../../runtime-shim/flash/net/URLRequestHeader.js";
import { URLStream } from "../../runtime-shim/flash/net/URLStream.js";
import { URLVariables } from "../../runtime-shim/flash/net/URLVariables.js";
import { fakePlayer } from "../support/fakePlayer.js";

const pages = { "a.txt": { pieces: ["\ufeffn=1", "&n=2"] }, gone: { status: 404, pieces: ["no"] } };

function listen(target) {
  const heard = [];
  for (const type of ["open", "progress", "httpStatus", "complete", "ioError"]) {
    target.addEventListener(type, (event) =>
      heard.push(`${type} ${event.bytesLoaded ?? event.status ?? event.text ?? ""}`.trim()),
    );
  }
  return heard;
}

describe("URLLoader", () => {
  it("reports progress, then the status, then the data", async () => {
    const { advance } = fakePlayer({ pages });
    const loader = new URLLoader(new URLRequest("a.txt"));
    const heard = listen(loader);
    await advance();
    expect(heard).toEqual(["open", "progress 6", "progress 10", "httpStatus 200", "complete"]);
    expect(loader.data).toBe("n=1&n=2");
  });

  it("gives bytes or variables on request", async () => {
    const { advance } = fakePlayer({ pages });
    const [binary, variables] = ["binary", "variables"].map((dataFormat) =>
      Object.assign(new URLLoader(new URLRequest("a.txt")), { dataFormat }),
    );
    await advance();
    expect([binary.data.length, variables.data.n]).toEqual([10, ["1", "2"]]);
  });

  it("gives ioError for a missing file and for an HTTP error, whose page it keeps", async () => {
    const { advance, errors } = fakePlayer({ pages });
    const loaders = ["missing", "gone"].map((url) => new URLLoader(new URLRequest(url)));
    const [missing, gone] = loaders.map(listen);
    await advance();
    expect(missing).toEqual(["httpStatus 0", "ioError Error #2032: Stream Error. URL: https://game.test/play/missing"]);
    expect(gone.slice(-2)).toEqual([
      "httpStatus 404",
      "ioError Error #2032: Stream Error. URL: https://game.test/play/gone",
    ]);
    expect([loaders[1].data, errors]).toEqual(["no", []]);
  });

  it("reports an ioError that nobody listens for, and outlives a listener that throws", async () => {
    const { advance, errors } = fakePlayer({ pages });
    new URLLoader().load(new URLRequest("missing"));
    const loader = new URLLoader(new URLRequest("a.txt"));
    loader.addEventListener("open", () => {
      throw new Error("careless");
    });
    await advance();
    expect(errors.map((error) => error.message.slice(0, 31)).sort()).toEqual([
      "Error #2044: Unhandled ioError:",
      "careless",
    ]);
    expect(loader.data).toBe("n=1&n=2");
  });

  it("says nothing more once closed", async () => {
    const { advance, requests } = fakePlayer({ pages });
    const loader = new URLLoader();
    expect(() => loader.close()).toThrow("#2029");
    const heard = listen(loader);
    loader.addEventListener("progress", () => loader.close());
    loader.load(new URLRequest("a.txt"));
    await advance();
    expect([heard, requests[0].signal.aborted]).toEqual([["open", "progress 6"], true]);
  });

  it("keeps any method but POST when there is no data", () => {
    const { requests } = fakePlayer({ pages });
    for (const method of ["POST", "DELETE", "HEAD"])
      new URLLoader().load(Object.assign(new URLRequest("a.txt"), { method }));
    expect(requests.map(({ method, body }) => [method, body])).toEqual([
      [undefined, undefined],
      ["DELETE", undefined],
      ["HEAD", undefined],
    ]);
  });

  it("sends data in the query of a GET and the body of a POST", () => {
    const { requests } = fakePlayer({ pages });
    const request = Object.assign(new URLRequest("a.txt?v=1#top"), { data: new URLVariables("q=a+b") });
    const loader = new URLLoader(request);
    loader.load(Object.assign(request, { method: "POST" }));
    loader.close();
    expect(requests[0].url).toBe("a.txt?v=1&q=a%20b#top");
    expect([String(Buffer.from(requests[1].body)), requests[1].headers]).toEqual([
      "q=a%20b",
      [["Content-Type", "application/x-www-form-urlencoded"]],
    ]);
    request.requestHeaders.push(new URLRequestHeader("Cookie", "x"));
    expect(() => loader.load(request)).toThrow("#2096");
    expect(() => loader.load(new URLRequest())).toThrow("#2007");
  });
});

it("lets a URLStream be read as it arrives", async () => {
  const { advance } = fakePlayer({ pages: { digits: { pieces: ["123", "456"] } } });
  const [stream, read] = [new URLStream(), []];
  expect(() => stream.readByte()).toThrow("#2029");
  stream.addEventListener("progress", () => read.push(stream.readUTFBytes(2)));
  stream.load(new URLRequest("digits"));
  await advance();
  expect([read, stream.bytesAvailable]).toEqual([["12", "34"], 2]);
});

it("decodes the URLVariables that it encodes", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a_ &=+%é😀") });
  fc.assert(
    fc.property(fc.dictionary(text, text, { minKeys: 1 }), (values) => {
      expect({ ...new URLVariables(Object.assign(new URLVariables(), values).toString()) }).toEqual(values);
    }),
    { seed: 4 },
  );
  expect(() => new URLVariables("bare")).toThrow("#2101");
});

it("refuses to navigate to a script unless the page allows it", () => {
  const request = new URLRequest(" Java\nScript:void(0)");
  fakePlayer();
  expect(() => navigateToURL(request)).toThrow("#2051");
  fakePlayer({ settings: { allowJavaScriptUrls: true } });
  expect(() => navigateToURL(request)).not.toThrow();
});
