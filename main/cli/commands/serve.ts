import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../../core/model/problems';

async function serve(
  model: string | undefined,
  options: { port: string; open: boolean; cache: boolean },
): Promise<void> {
  const port = Number(options.port);
  if (!/^\d+$/.test(options.port) || port > 65535) {
    throw new InputError(`--port must be a whole number from 0 to 65535, not "${options.port}".`);
  }
  // Loaded here, so that the other commands start without the server.
  const { startBrowserHost } = await import('../../browser/server');
  const { openBrowser } = await import('../../browser/open-browser');
  const { dataFolder } = await import('../../service/settings');
  const { childProcesses } = await import('../../solver/child-process');
  const host = await startBrowserHost(
    {
      root: join(__dirname, '..'),
      dataFolder: dataFolder(),
      launchSolver: childProcesses({ cache: options.cache }),
      path: model && resolve(model),
    },
    port,
  );
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, host.close);
  console.error('Modeshift is running at this address, which is for you alone. Press Ctrl+C to stop it.');
  console.log(host.url);
  if (options.open) openBrowser(host.url);
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('run the app in your browser, on this machine only')
    .argument('[model]', 'a project or model file to open')
    .option('--port <number>', 'the port to listen on; 0 takes a free one', '0')
    .option('--no-open', 'print the address without opening a browser')
    .option('--no-cache', 'skip the eigenpair cache')
    .action(serve);
}
