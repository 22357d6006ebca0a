// Runs a WebAssembly program under node: node wasi.cjs PROGRAM
const { readFileSync } = require("node:fs");
const { WASI } = require("node:wasi");

const system = new WASI({ version: "preview1", returnOnExit: true });
const program = new WebAssembly.Module(readFileSync(process.argv[2]));
const imports = { wasi_snapshot_preview1: system.wasiImport };
process.exitCode = system.start(new WebAssembly.Instance(program, imports));
