import { Option, type Command } from 'commander';
import { FORMATS, type Format } from '../../../engine/export/types.ts';
import type { ExportChoice, NamedFile } from '../../export/types.ts';
import type { Services } from '../../services.ts';
import { writeFiles, writeWhole } from '../../write-file.ts';
import { answer, asTask, UsageError, withServices } from '../context.ts';
import {
  detailOption,
  fileOptions,
  isAssemblyFile,
  outputFormat,
  placeOption,
  setOption,
  updateOption,
} from '../options.ts';
import { count, warnAbout } from '../output.ts';
import { stylesFrom } from '../read-input.ts';

interface Options extends Omit<ExportChoice, 'styles' | 'format'> {
  out: string;
  set?: Record<string, string>;
  styles?: string;
  update?: boolean;
}

interface Exported {
  name: string;
  file: NamedFile;
}

async function choiceOf(format: Format, options: Options, services: Services): Promise<ExportChoice> {
  const { out: _out, set: _set, update: _update, styles, ...rest } = options;
  return { ...rest, format, styles: await stylesFrom(styles, (name) => services.styles.get(name)) };
}

async function exportPart(
  designation: string,
  choice: ExportChoice,
  options: Options,
  services: Services,
): Promise<Exported> {
  const part = services.catalogue.resolve({ designation, set: options.set });
  warnAbout(part);
  return { name: part.designation, file: await services.exporter.part(part, choice) };
}

async function exportFile(
  file: string,
  choice: ExportChoice,
  options: Options,
  services: Services,
): Promise<Exported> {
  const [{ assemblyIn }, { exportAssembly }] = await Promise.all([
    import('../read-assembly.ts'),
    import('../../assembly/export.ts'),
  ]);
  const root = await assemblyIn(file, options, services);
  return { name: root.name, file: await asTask((task) => exportAssembly(root, choice, services, task)) };
}

export function addExportCommand(program: Command): void {
  const one = program
    .command('export')
    .description('write a part or an assembly as STEP, DXF, SVG, PDF, STL or glTF')
    .argument('<part|file...>', 'a designation, or a file ending in .assembly.json')
    .requiredOption('--out <file>', 'the file; its extension picks the format')
    .addOption(setOption('a property'))
    .addOption(placeOption())
    .addOption(updateOption())
    .action((words: string[], options: Options, command: Command) => {
      const format = outputFormat(options.out);
      const subject = words.join(' ');
      if (isAssemblyFile(subject) && options.set)
        throw new UsageError('--set applies to a part, not to an assembly.');
      return withServices(command, async (services) => {
        const choice = await choiceOf(format, options, services);
        const { name, file } = await (isAssemblyFile(subject)
          ? exportFile(subject, choice, options, services)
          : exportPart(subject, choice, options, services));
        await writeWhole(options.out, file.bytes);
        answer(
          command,
          { ok: true, file: options.out, designation: name },
          () => `Wrote ${name} to ${options.out}.`,
        );
      });
    });

  const many = program
    .command('export-many')
    .description('write several parts into a folder, a file each')
    .argument('<part...>', 'designations, each in its own quotes')
    .requiredOption('--out <folder>', 'the folder')
    .addOption(new Option('--format <format>', 'the format').choices(FORMATS).default('step'))
    .action((designations: string[], options: Options & { format: Format }, command: Command) =>
      withServices(command, async (services) => {
        const parts = designations.map((designation) => services.catalogue.resolve({ designation }));
        parts.forEach(warnAbout);
        const choice = await choiceOf(options.format, options, services);
        const files = await asTask((task) => services.exporter.parts(parts, choice, task));
        const paths = await writeFiles(options.out, files);
        answer(
          command,
          { ok: true, files: paths },
          () => `Wrote ${count(files.length, 'file')} to ${options.out}.`,
        );
      }),
    );

  for (const command of [one, many]) {
    for (const option of [detailOption(), ...fileOptions()]) command.addOption(option);
  }
}
