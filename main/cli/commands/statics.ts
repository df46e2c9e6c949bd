import type { Command } from 'commander';
import { DOFS, DOFS_OF_KIND, LOAD_COMPONENTS } from '../../../core/model/dofs';
import type { Model } from '../../../core/model/schema';
import type { StaticsResult } from '../../../core/results/results';
import { analyse, openModel } from '../analyse';
import { print, withOutputFlags, type OutputFlags, type Presentation } from '../output';

function present({ kind, units }: Model, { displacements, reactions, memberForces }: StaticsResult): Presentation {
  const dofs = DOFS_OF_KIND[kind];
  const forces = dofs.map((dof) => LOAD_COMPONENTS[DOFS.indexOf(dof)]);
  const forceColumns = forces.map(
    (name) => `${name} (${name.startsWith('f') ? units.force : `${units.force}·${units.length}`})`,
  );
  return {
    report: [
      {
        title: 'Displacements',
        columns: ['Node', ...dofs.map((dof) => `${dof} (${dof.startsWith('u') ? units.length : 'rad'})`)],
        rows: displacements.map((row) => [row.node, ...dofs.map((dof) => row[dof])]),
      },
      {
        title: 'Reactions',
        columns: ['Node', ...forceColumns],
        rows: reactions.map((row) => [row.node, ...forces.map((name) => row[name])]),
      },
      {
        title: 'Member end forces, in local axes',
        columns: ['Member', 'End', ...forceColumns],
        rows: memberForces.flatMap((row) =>
          (['from', 'to'] as const).map((end) => [row.member, end, ...forces.map((name) => row[end][name])]),
        ),
      },
    ],
  };
}

export function register(program: Command): void {
  const command = program
    .command('statics')
    .alias('static')
    .description('displacements, reactions and member end forces under a load case')
    .argument('<model>', 'a JSON model, a project, or a file to import')
    .requiredOption('--case <id>', 'the load case');
  withOutputFlags(command).action(async (path: string, flags: OutputFlags & { case: string }) => {
    const { model, warnings } = openModel(path, { needsMass: false });
    const solved = await analyse('statics', { model, case: flags.case }, flags);
    const { displacements, reactions, memberForces } = solved;
    const result = {
      case: solved.case,
      displacements,
      reactions,
      memberForces,
      imbalance: solved.imbalance,
      warnings: [...warnings, ...solved.warnings],
    };
    print(result, flags, () => present(model, result));
  });
}
