// A program that saves two projects in turn for ever, or the second one once, for the tests of faults.
import { encodeProject } from '../../../db/project';
import { saveProject } from '../../../main/service/projects';
import { versions } from './two-versions';

const [path, mode] = process.argv.slice(2);
// Loads the addon while it can still be read.
encodeProject({ document: {}, studies: [], records: [] });
// Root may write anywhere.
if (mode === 'unprivileged' && process.getuid?.() === 0) process.setuid(65534);

if (mode === 'for-ever') {
  for (let turn = 0; ; turn++) {
    saveProject(versions[turn % 2], path);
    if (turn === 0) console.log('saving');
  }
}
try {
  saveProject(versions[1], path);
} catch (error) {
  console.log(`${error.name}: ${error.message}`);
}
