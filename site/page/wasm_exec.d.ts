/** The Go toolchain's wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;

  // Private to wasm_exec.js, which has no way to stop a program.
  _resume(): void;
  _scheduledTimeouts: Map<number, number>;
  _inst?: unknown;
  _values?: unknown;
  _ids?: unknown;
  mem?: unknown;
}

/** Where wasm_exec.js sends a program's output. */
declare const fs: { writeSync(fd: number, bytes: Uint8Array): number };
