import type { Command } from 'commander';
import type { Detail } from '../../../engine/view/view.ts';
import type { Inspection } from '../../queries/inspect.ts';
import { answer, UsageError, withServices } from '../context.ts';
import { detailOption, isAssemblyFile, positiveNumber, setOption } from '../options.ts';
import { count, figure, propertyRows, table } from '../output.ts';
import { isFile, readInput } from '../read-input.ts';

interface Options {
  set?: Record<string, string>;
  detail?: Detail;
  density?: number;
}

function bodyRow({
  id,
  name,
  model,
  faces,
  edges,
  vertices,
  placements,
}: Inspection['bodies'][number]): string[] {
  const kinds = [...Map.groupBy(faces, ({ type }) => type)].map(([type, { length }]) => `${length} ${type}`);
  return [
    `${name ?? model} ${id}${placements.length > 1 ? ` × ${placements.length}` : ''}`,
    `${count(faces.length, 'face')} (${kinds.join(', ')}), ${count(edges.length, 'edge')}, ${count(vertices.length, 'vertex', 'vertices')}`,
  ];
}

function lines({ name, properties, bodies }: Inspection): string[] {
  if (!properties) return [name, 'It has no solid.'];
  const { mass, inertia } = properties;
  const rows = [
    ...propertyRows(properties),
    ['Mass', mass === null ? 'unknown: give --density' : `${figure(mass)} kg`],
    ...(inertia ?? []).map((row, i) => [i === 0 ? 'Inertia' : '', `${row.map(figure).join('  ')} kg·mm²`]),
  ];
  return [name, ...table(rows), '', ...table(bodies.map(bodyRow))];
}

export function addInspectCommand(program: Command): void {
  program
    .command('inspect')
    .description('print the mass properties and topology of a part, a STEP file or an assembly')
    .argument('<part|file...>')
    .addOption(setOption('a property'))
    .addOption(detailOption())
    .option('--density <kg/m3>', 'for solids whose family gives none', positiveNumber)
    .action(async (words: string[], { set, detail, density }: Options, command: Command) => {
      const subject = words.join(' ');
      const file = isAssemblyFile(subject) || /\.(step|stp)$/i.test(subject) || (await isFile(subject));
      if (file && set) throw new UsageError('--set applies to a part, not to a file.');
      const [{ openFile, openPart }, { inspect }] = await Promise.all([
        import('../../queries/open-model.ts'),
        import('../../queries/inspect.ts'),
      ]);
      await withServices(command, async (services) => {
        const context = { ...services, detail };
        const model = file
          ? await openFile(
              context,
              subject,
              await readInput(subject, isAssemblyFile(subject) ? undefined : 256),
            )
          : openPart(context, { designation: subject, set });
        const inspection = await inspect(model, density);
        answer(command, inspection, () => lines(inspection));
      });
    });
}
