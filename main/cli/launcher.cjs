#!/usr/bin/env node
// Starts the command line on a Node that can run it. Node 20 lacks relaxed SIMD and crashes in better-sqlite3,
// so there the work is handed to the Node that is installed with the package, before either is loaded.
const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

const OLDEST_NODE = 22;
const program = join(__dirname, '..', '..', 'build', 'cli.cjs');

function fail(message) {
  console.error(`modeshift: ${message}`);
  process.exit(1);
}

function packagedNode() {
  try {
    const manifest = require.resolve('node/package.json');
    const binary = join(dirname(manifest), require(manifest).bin.node);
    return [binary, `${binary}.exe`].find(existsSync);
  } catch {
    return undefined;
  }
}

function handOver(node) {
  const child = require('node:child_process').spawn(node, [program, ...process.argv.slice(2)], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`could not start ${node}: ${error.message}`));
  child.on('exit', (status, signal) => process.exit(status ?? 128 + require('node:os').constants.signals[signal]));
}

if (!existsSync(program)) fail('the program is not built yet. Run "npm run build".');
if (parseInt(process.versions.node) >= OLDEST_NODE) require(program);
else handOver(packagedNode() ?? fail(`this needs Node ${OLDEST_NODE} or newer. Run "npm install", which brings one.`));
