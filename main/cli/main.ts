// The command line. Bad input exits with status 2 and a message.
import { Command, CommanderError } from 'commander';
import { InputError } from '../../core/model/problems';
import { description, version } from '../../package.json';
import * as avoid from './commands/avoid';
import * as buckling from './commands/buckling';
import * as convert from './commands/convert';
import * as damped from './commands/damped';
import * as damper from './commands/damper';
import * as eigen from './commands/eigen';
import * as exportMatrices from './commands/export-matrices';
import * as history from './commands/history';
import * as map from './commands/map';
import * as modes from './commands/modes';
import * as record from './commands/record';
import * as removal from './commands/removal';
import * as report from './commands/report';
import * as response from './commands/response';
import * as roots from './commands/roots';
import * as rsa from './commands/rsa';
import * as sensitivity from './commands/sensitivity';
import * as serve from './commands/serve';
import * as spectrum from './commands/spectrum';
import * as statics from './commands/statics';
import * as sweep from './commands/sweep';
import * as target from './commands/target';

const COMMANDS = [
  modes,
  sweep,
  map,
  sensitivity,
  target,
  avoid,
  removal,
  statics,
  buckling,
  roots,
  record,
  history,
  spectrum,
  rsa,
  response,
  eigen,
  exportMatrices,
  damped,
  damper,
  report,
  convert,
  serve,
];

const program = new Command('modeshift')
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the options.');
for (const command of COMMANDS) command.register(program);

// A reader that has seen enough, such as head, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    process.stderr.write(
      `modeshift: ${error instanceof Error ? (process.env.MODESHIFT_DEBUG && error.stack) || error.message : String(error)}\n`,
    );
    process.exitCode = error instanceof InputError ? 2 : 1;
  }
});
