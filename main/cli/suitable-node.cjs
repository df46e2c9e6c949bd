// The solvers need relaxed SIMD (Node 22), and better-sqlite3 crashes without Node-API 10 (Node 22.14).
// An older Node hands the work to the one that is installed with the package.
const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

exports.NO_SUITABLE_NODE =
  'This needs Node 22.14 or newer. Upgrade, or install Modeshift again with its install scripts allowed, which brings one.';

exports.suitableNode = () => {
  if (parseInt(process.versions.node) >= 22 && Number(process.versions.napi) >= 10) return process.execPath;
  try {
    const manifest = require.resolve('node/package.json');
    const binary = join(dirname(manifest), require(manifest).bin.node);
    return [binary, `${binary}.exe`].find(existsSync);
  } catch {
    return undefined;
  }
};
