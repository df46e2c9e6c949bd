import { Command } from 'commander';

const program = new Command('modeshift');
void program.parseAsync();
