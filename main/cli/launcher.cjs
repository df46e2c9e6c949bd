#!/usr/bin/env node
// Starts the command line on a Node that can run it, before anything that an older one cannot load.
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { NO_SUITABLE_NODE, suitableNode } = require('./suitable-node.cjs');

const program = join(__dirname, '..', '..', 'build', 'cli.cjs');

function fail(message) {
  console.error(`modeshift: ${message}`);
  process.exit(1);
}

function handOver(node) {
  const child = require('node:child_process').spawn(node, [program, ...process.argv.slice(2)], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`could not start ${node}: ${error.message}`));
  child.on('exit', (status, signal) => process.exit(status ?? 128 + require('node:os').constants.signals[signal]));
}

if (!existsSync(program)) fail('the program is not built yet. Run "npm run build".');
const node = suitableNode() ?? fail(NO_SUITABLE_NODE);
if (node === process.execPath) require(program);
else handOver(node);
