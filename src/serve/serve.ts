import { once } from "node:events";
import { createReadStream, statSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { isIP, type AddressInfo } from "node:net";
import { relative } from "node:path";
import { hostname } from "node:os";
import { pipeline } from "node:stream/promises";
import type { BuildResult, Compiler } from "../compiler/Compiler.js";
import { errorsIn } from "../diagnostics/lists.js";
import { distFile } from "../util/packageFiles.js";
import { formatDiagnostic } from "../diagnostics/print.js";
import { stemOf } from "../project/SourcePath.js";
import { LiveProgram } from "./LiveProgram.js";
import { renderPage, URLS } from "./page.js";
import { contentTypeOf, fileBelow } from "./staticFiles.js";

export interface ServeOptions {
  /** 0 takes any free port. By default it is 8080, or the next that is free. */
  port?: number;
  /** "127.0.0.1" by default. */
  host?: string;
  /** Flashvars. The page's query string adds more. */
  parameters?: Record<string, string>;
  /** Files outside the project that `open` reads. */
  watchedFiles?: readonly string[];
  /** Called after each build, the first too. */
  onBuild?(build: BuildResult): void;
  /** Takes the failures that the server outlives. By default they go to standard error. */
  onError?(error: unknown): void;
}

export interface DevServer {
  readonly url: string;
  close(): Promise<void>;
}

const FIRST_PORT = 8080;
const PORTS_TRIED = 50;

/** Plays a program in a browser, rebuilding on change. `open` loads the project, again whenever its shape changes. */
export async function serve(open: () => Compiler, options: ServeOptions = {}): Promise<DevServer> {
  const { host = "127.0.0.1", onBuild, onError = console.error } = options;
  const listeners = new Set<ServerResponse>();
  const announce = (build: BuildResult | undefined): void => {
    if (build) onBuild?.(build);
    for (const listener of listeners) listener.write(`data: ${program.buildId}\n\n`);
  };
  const program = await LiveProgram.start(open, { onChange: announce, onError, files: options.watchedFiles });

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader("Cache-Control", "no-store").setHeader("X-Content-Type-Options", "nosniff");
    if (!isOurName(request.headers.host, host)) return refuse(response, 403, "Use this machine's address or name.");
    if (request.method !== "GET" && request.method !== "HEAD") return refuse(response, 405, "Only files are served.");
    const path = decodedPath(request.url ?? "/");
    if (path === undefined) return refuse(response, 400, "The address is malformed.");

    if (path === "/") return send(response, "index.html", pageOf(program, options.parameters));
    if (path === URLS.builds) {
      response.writeHead(200, { "Content-Type": "text/event-stream" }).write(`data: ${program.buildId}\n\n`);
      listeners.add(response.on("close", () => listeners.delete(response)));
      return;
    }
    const text = path.startsWith(URLS.program) ? program.file(path.slice(URLS.program.length)) : undefined;
    if (text !== undefined) return send(response, path, text);
    const file = findFile(program, path);
    if (!file) return refuse(response, 404, "There is no such file in the project.");
    response.writeHead(200, { "Content-Type": contentTypeOf(file), "Content-Length": statSync(file).size });
    // It fails when the browser leaves the page, which is no fault.
    await pipeline(createReadStream(file), response).catch(() => response.destroy());
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error) => {
      onError(error);
      response.destroy();
    });
  });
  const close = async (): Promise<void> => {
    server.close().closeAllConnections();
    await program.close();
  };
  try {
    await listen(server, host, options.port);
  } catch (error) {
    await close();
    throw error;
  }
  announce(program.build);
  const { port } = server.address() as AddressInfo;
  return { url: `http://${isIP(host) === 6 ? `[${host}]` : host}:${port}/`, close };
}

async function listen(server: Server, host: string, wanted: number | undefined): Promise<void> {
  for (let port = wanted ?? FIRST_PORT; ; port++) {
    try {
      await once(server.listen(port, host), "listening");
      return;
    } catch (error) {
      const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
      if (!isTaken || wanted !== undefined || port >= FIRST_PORT + PORTS_TRIED) throw error;
    }
  }
}

/** A site that points its own domain at this machine must not get to read the project. */
function isOurName(header: string | undefined, host: string): boolean {
  const name = (header ?? "")
    .toLowerCase()
    .replace(/:\d+$/, "")
    .replace(/^\[|\]$/g, "");
  const machine = hostname().toLowerCase();
  return isIP(name) !== 0 || ["localhost", host.toLowerCase(), machine, `${machine}.local`].includes(name);
}

function decodedPath(url: string): string | undefined {
  try {
    return decodeURIComponent(url.replace(/\?.*/s, ""));
  } catch {
    return undefined;
  }
}

function findFile({ project }: LiveProgram, path: string): string | undefined {
  if (path.startsWith(URLS.runtime)) return fileBelow(distFile("runtime-shim"), path.slice(URLS.runtime.length));
  if (path.startsWith(URLS.packages)) return fileBelow(distFile("browser"), path.slice(URLS.packages.length));
  const copied = project.copiedFiles.get(path.replace(/^\//, ""));
  if (copied) return fileBelow(project.root, relative(project.root, copied));
  return fileBelow(project.swfFolder, path) ?? fileBelow(project.root, path);
}

function pageOf({ project, build, buildId }: LiveProgram, parameters: ServeOptions["parameters"]): string {
  const errors = errorsIn(build.diagnostics);
  return renderPage({
    title: stemOf(project.entry ?? project.root),
    buildId,
    errors: errors.map((error) => formatDiagnostic(error, { folder: project.root })).join("\n\n"),
    settings: { ...build.stage, parameters },
  });
}

function send(response: ServerResponse, path: string, text: string | Uint8Array): void {
  response.writeHead(200, { "Content-Type": contentTypeOf(path) }).end(text);
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(`${reason}\n`);
}
