/**
 * The live page's worker, which starts Python and passes calls to `explorer/live/engine.py`.
 * It comes from a `data:` URL, so it shares no storage with the page. It is not bundled.
 */

const HOME = "/home/pyodide";
const MOST_PRINTED = 20_000;

/** @type {(method: string, values: string) => string} */
let call;
let printed = 0;

/** @param {string} packed Gzipped and in Base64. */
function unpack(packed) {
  const letters = atob(packed);
  const bytes = new Uint8Array(letters.length);
  for (let place = 0; place < letters.length; place++) bytes[place] = letters.charCodeAt(place);
  return new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
}

/** @param {string} line */
function print(line) {
  if (printed > MOST_PRINTED) return;
  printed += line.length + 1;
  postMessage({ printed: printed > MOST_PRINTED ? "… The rest is left out." : line });
}

/**
 * @param {Record<string, string>} parts
 * @param {string} opening
 */
async function start(parts, opening) {
  const part = (/** @type {string} */ name) =>
    new Response(unpack(parts[name]), { headers: { "Content-Type": "application/wasm" } });
  const load = async (/** @type {string} */ name) =>
    import(`data:text/javascript,${encodeURIComponent(await part(name).text())}`);
  // Pyodide asks for its two large files by address.
  self.fetch = async (address) => part(String(address).split("/").at(-1) ?? "");
  const [{ loadPyodide }, runtime] = await Promise.all(["pyodide.mjs", "pyodide.asm.mjs"].map(load));
  const [python, highs, sources] = await Promise.all([
    loadPyodide({
      indexURL: "about:/",
      createPyodideModule: runtime.default,
      lockFileContents: await part("pyodide-lock.json").text(),
      stdout: print,
      stderr: print,
    }),
    load("highs.mjs").then(async (loader) =>
      loader.default({ wasmBinary: await part("highs.wasm").arrayBuffer(), locateFile: String }),
    ),
    part("sources.json").json(),
  ]);
  for (const [path, text] of Object.entries(sources)) {
    python.FS.mkdirTree(`${HOME}/${path.slice(0, path.lastIndexOf("/"))}`);
    python.FS.writeFile(`${HOME}/${path}`, text);
  }
  python.registerJsModule("highs_js", highs);
  const report = (/** @type {string} */ news) => postMessage(JSON.parse(news));
  call = python.pyimport("explorer.live.engine").Engine(opening, report).call;
}

self.onmessage = async ({ data: { parts, opening, method, values } }) => {
  try {
    postMessage({ begun: true });
    printed = 0;
    postMessage({ answer: parts ? await start(parts, opening).then(() => "{}") : call(method, values) });
  } catch (error) {
    // The engine answers Python's own errors, so after this one Python cannot go on.
    postMessage({ died: String(error).trim().split("\n").at(-1) });
  }
};
