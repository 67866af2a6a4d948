import type { Command } from 'commander';
import { InputError } from '../../../engine/fault.ts';
import type { StyleSet } from '../../../engine/view/style.ts';
import type { Styles } from '../../styles/types.ts';
import { writeWhole } from '../../write-file.ts';
import { answer, UsageError, withServices } from '../context.ts';
import { decimal } from '../options.ts';
import { table } from '../output.ts';
import { readStyleInput } from '../read-input.ts';

/** `text` as a value of the kind that it replaces. Validation is left to the saving. */
function readLike(old: unknown, text: string): unknown {
  const number = (word: string): number | string => (Number.isNaN(decimal(word)) ? word : decimal(word));
  if (Array.isArray(old)) return text === '' ? [] : text.split(',').map(number);
  if (typeof old === 'number') return number(text);
  return ['true', 'false', 'null'].includes(text) ? JSON.parse(text) : text;
}

function assign(styles: StyleSet, change: string): void {
  const [, path, text] = /^([^=]+)=(.*)$/.exec(change) ?? [];
  if (!path) throw new UsageError(`"${change}" is not SETTING=VALUE.`);
  const keys = path.split('.');
  let holder = styles as unknown as Record<string, unknown>;
  keys.forEach((key, i) => {
    const choices = typeof holder === 'object' && holder !== null ? Object.keys(holder) : [];
    if (!choices.includes(key)) {
      throw new InputError(
        `There is no setting "${path}". In place of "${key}" choose: ${choices.join(', ')}.`,
      );
    }
    if (i === keys.length - 1) holder[key] = readLike(holder[key], text);
    else holder = holder[key] as Record<string, unknown>;
  });
}

export function addStyleCommands(program: Command): void {
  const group = program.command('styles').description('manage line styles and colours');

  /** A subcommand that changes the stored sets, and says what it did. */
  const changing = (
    usage: string,
    description: string,
    work: (styles: Styles, args: string[], command: Command) => string | Promise<string>,
  ): Command =>
    group
      .command(usage)
      .description(description)
      .action((...given: unknown[]) => {
        const command = given.at(-1) as Command;
        return withServices(command, async ({ styles }) => {
          const done = await work(styles, command.args, command);
          answer(command, { ok: true }, () => done);
        });
      });

  group
    .command('list', { isDefault: true })
    .description('list the style sets')
    .action((_options: object, command: Command) =>
      withServices(command, ({ styles }) => {
        const sets = styles.list();
        answer(command, sets, () =>
          table(
            sets.map((set) => [
              set.active ? '*' : '',
              set.name,
              set.preset ? `preset${set.edited ? ', edited' : ''}` : '',
            ]),
          ),
        );
      }),
    );

  group
    .command('show [name]')
    .description('print a set (default: the active one)')
    .action((name: string | undefined, _options: object, command: Command) =>
      withServices(command, ({ styles }) => {
        const set = styles.get(name);
        answer(command, set, () => styles.serialise(set.name).trimEnd());
      }),
    );

  changing('use <name>', 'make a set the one that viewers and exports use', (styles, [name]) => {
    styles.activate(name);
    return `Now using ${styles.get().name}.`;
  });
  changing(
    'set <name> <setting=value...>',
    'change a set, as in curves.plain_solid_line_thick.width=0.7',
    (styles, [name, ...changes]) => {
      const set = structuredClone(styles.get(name));
      for (const change of changes) assign(set, change);
      return `Saved ${styles.save(set).name}.`;
    },
  );
  changing(
    'duplicate <name> <new-name>',
    'copy a set',
    (styles, [name, copy]) => `Saved ${styles.duplicate(name, copy).name}.`,
  );
  changing(
    'reset <name>',
    'undo the changes to a set',
    (styles, [name]) => `Reset ${styles.reset(name).name}.`,
  );
  changing('remove <name>', 'delete a set', (styles, [name]) => {
    styles.remove(name);
    return `Removed ${name}.`;
  });
  changing('import <file>', 'store a style file', async (styles, [file], command) => {
    const set = styles.parse(await readStyleInput(file), file);
    return `Saved ${styles.save({ ...set, name: command.opts().name ?? set.name }).name}.`;
  }).option('--name <name>', 'store it under this name');
  changing('export <name> [file]', 'write a set as a style file', async (styles, [name, named], command) => {
    const file = named ?? (command.opts().out as string | undefined);
    if (!file) throw new UsageError('Name the file to write, or give --out.');
    await writeWhole(file, styles.serialise(name));
    return `Wrote ${file}.`;
  }).option('--out <file>', 'the file to write');
}
