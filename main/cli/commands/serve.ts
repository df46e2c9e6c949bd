import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { worded } from '../../../core/presentation/message';
import { storageProblem } from '../../../db/sqlite';
import { openBrowser } from '../../browser/open-browser';
import { startBrowserHost } from '../../browser/server';
import { dataFolder } from '../../service/settings';
import { childProcesses } from '../../solver/child-process';
import { wholeNumber } from '../arguments';

async function serve(
  model: string | undefined,
  options: { port: number; open: boolean; cache: boolean },
): Promise<void> {
  const host = await startBrowserHost(
    {
      root: join(__dirname, '..'),
      dataFolder: dataFolder(),
      launchSolver: childProcesses({ cache: options.cache }),
      path: model && resolve(model),
    },
    options.port,
  );
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, host.close);
  const problem = storageProblem();
  if (problem) console.error(`Warning: ${worded(problem)}`);
  console.error('Modeshift is running at this address, which is for you alone. Press Ctrl+C to stop it.');
  console.log(host.url);
  if (options.open) openBrowser(host.url);
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('run the app in your browser, on this machine only')
    .argument('[model]', 'a project or model file to open')
    .option('--port <number>', 'the port to listen on; 0 takes a free one', wholeNumber(0, 65535), 0)
    .option('--no-open', 'print the address without opening a browser')
    .option('--no-cache', 'skip the eigenpair cache')
    .action(serve);
}
