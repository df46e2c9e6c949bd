import type { Command } from 'commander';
import { MESH_CHECK } from '../../../core/studies/mesh-check';
import { meshCheck } from '../../analyses/frame-analyses';
import { addModelCommand } from '../model-command';

export function register(program: Command): void {
  addModelCommand(program, MESH_CHECK, meshCheck, {
    name: 'mesh-check',
    description: 'how much the periods change with the mesh at half its size',
    flags: { count: { flag: '--count <n>', help: 'how many modes' } },
  });
}
