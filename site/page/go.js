// Runs a Go program, in the page or in a worker.

const decoder = new TextDecoder();
const write = fs.writeSync.bind(fs);
let output = "";

// A Go program prints only as it dies, and the first line names the cause.
fs.writeSync = (fd, bytes) => {
  if (output.length < 300) output += decoder.decode(bytes);
  return write(fd, bytes);
};

/**
 * @param {WebAssembly.Module} module
 * @param {(cause: string) => void} ended called if the program ends by itself
 * @returns {Promise<{start: () => void, stop: () => void}>} `stop` frees the
 *   program's memory, and must not be called from inside the program
 */
export async function instantiate(module, ended) {
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  const stop = () => {
    // Timers and listeners that the program left behind now resume nothing.
    go._resume = () => {};
    go._scheduledTimeouts.clear();
    go._inst = go._values = go._ids = go.mem = undefined;
  };
  /** @param {string} cause */
  const end = (cause) => {
    stop();
    ended(cause);
  };
  const start = () => {
    output = "";
    go.run(instance).then(() => end(output.split("\n")[0] || "it exited"), (error) => end(String(error)));
  };
  return { start, stop };
}
