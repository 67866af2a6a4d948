import path from 'node:path';
import { InputError } from '../../../engine/fault.ts';
import { Findings, TooManyErrors } from '../import/findings.ts';
import { LIMITS, TOO_MANY_PARTS } from '../limits.ts';
import type { LibraryFiles } from '../types.ts';
import { listed, quoted } from '../wording.ts';
import { openBareTable, sheetsOf } from './bare-table.ts';
import type { GeometryChoice, TableChoices } from './choices.ts';
import {
  findColumn,
  noSuchColumn,
  propertyOf,
  proposeColumns,
  type Columns,
  type WizardColumn,
} from './columns.ts';
import { proposeDesignation } from './designation.ts';
import { familyFiles } from './family-files.ts';
import { CHOICES_FILE, remembered } from './memory.ts';
import { checkDestination, idFor, libraryIdFor } from './own-library.ts';
import { programShape } from './program-shape.ts';
import { fileColumn, matchingColumn, stepShape } from './step-shape.ts';
import { surveyOf, type Survey } from './survey.ts';
import { tableParts, type Reading } from './table-parts.ts';
import type { FamilyDraft, Installed, Proposal, Shape, TableInput } from './types.ts';

const SAMPLE = 100;
const NO_SHAPE: Shape = { views: [], properties: [], files: new Map() };

export interface Plan {
  proposal: Proposal;
  /** Null while the proposal has an error. */
  family: {
    draft: FamilyDraft;
    /** By path from the family's folder. */
    files(): LibraryFiles;
    /** For each row of the family's table, its line in the user's. */
    lines: number[];
  } | null;
}

/** Goes through the wizard's steps, filling in the proposal as far as the table and the choices allow. */
class Planner {
  readonly findings = new Findings();
  readonly proposal: Proposal;
  readonly #input: TableInput;
  readonly #choices: TableChoices;
  readonly #installed: Installed;

  constructor(input: TableInput, choices: TableChoices, installed: Installed) {
    this.#input = input;
    this.#choices = choices;
    this.#installed = installed;
    const stem = path
      .parse(input.file)
      .name.replace(/[_\s]+/g, ' ')
      .trim();
    const name = choices.name || [stem, choices.sheet].filter(Boolean).join(' ') || 'Parts';
    this.proposal = {
      sheets: [],
      headerLine: null,
      columns: [],
      designation: choices.designation ?? '',
      geometry: choices.geometry ?? { kind: 'none' },
      arguments: [],
      library: choices.library || libraryIdFor(stem, installed),
      family: choices.family || idFor(name),
      name,
      parts: 0,
      sample: [],
      problems: this.findings.problems,
    };
  }

  #note(text: string, line: number | null = null): void {
    this.findings.add({ severity: 'note', file: this.#input.file, line, text });
  }

  #stepColumn(
    columns: readonly WizardColumn[],
    survey: Survey,
    chosen: GeometryChoice | undefined,
  ): WizardColumn | undefined {
    const { steps } = this.#input;
    const name = chosen?.kind === 'step' ? chosen.column : undefined;
    const column = name
      ? findColumn(columns, name)
      : (fileColumn(columns) ??
        (chosen || steps.delivered ? matchingColumn(columns, survey.rows, steps) : undefined));
    if (column || !chosen) return column;
    throw new InputError(
      name
        ? noSuchColumn(columns, name)
        : 'No column names a STEP file that came with the table. Choose the files, or the column.',
    );
  }

  #shape(columns: Columns, survey: Survey): Shape {
    const { geometry } = this.#choices;
    const read = columns.all.filter(({ skip }) => !skip);
    if (geometry?.kind === 'family') {
      const bound = programShape(geometry, columns, this.#installed, this.#input.file, this.findings);
      this.proposal.arguments = bound.arguments;
      return bound.shape;
    }
    const column = geometry?.kind === 'none' ? undefined : this.#stepColumn(read, survey, geometry);
    this.#note(
      column
        ? `Each part's shape is the STEP file that ${quoted(column.name)} names.`
        : 'The parts have no shape.',
    );
    if (!column) return NO_SHAPE;
    this.proposal.geometry = { kind: 'step', column: column.key };
    return stepShape(column, new Set(read.map(({ symbol }) => symbol)), this.#input.steps);
  }

  #tell(columns: readonly WizardColumn[]): void {
    const { file } = this.#input;
    const { headerLine, designation } = this.proposal;
    const kinds = columns.map(({ symbol, type, unit }) => `${symbol} (${unit ? `${type}, ${unit}` : type})`);
    this.#note(`The columns are ${kinds.join(', ')}.`, headerLine);
    for (const [unit, assumed] of Map.groupBy(
      columns.filter((column) => column.assumed),
      (column) => column.unit,
    )) {
      const symbols = listed(assumed.map(({ symbol }) => symbol));
      this.findings.warn(
        { file, line: headerLine },
        `The table does not say what unit these are in, and ${unit} is assumed: ${symbols}.`,
      );
    }
    this.#note(`The designation is ${quoted(designation)}.`);
  }

  /** Two tables may share a name by chance, and a table may be imported again without its shape. */
  #warnOfLosses({ properties, views }: FamilyDraft['definition']): void {
    const { library, family } = this.proposal;
    if (!this.#installed.catalogue.libraries().some(({ id }) => id === library)) return;
    const replaced = this.#installed.catalogue.families({ library }).find(({ id }) => id === family);
    const lost = [
      ...(replaced?.properties ?? []).flatMap(({ id, hidden }) =>
        hidden || properties.some((each) => each.id === id) ? [] : id,
      ),
      ...(replaced?.views.length && views.length === 0 ? ['its shape'] : []),
    ];
    if (lost.length === 0) return;
    const text = `This replaces the installed family ${quoted(family)}, which loses ${listed(lost)}. Give another name to keep both.`;
    this.findings.warn({ file: this.#input.file }, text);
  }

  #read(reading: Reading): Plan['family'] {
    const { definition, shape, file } = reading;
    const draft: FamilyDraft = { definition, table: [], files: shape.files };
    const lines: number[] = [];
    for (const part of tableParts(reading, this.findings)) {
      if (this.proposal.parts++ < SAMPLE) this.proposal.sample.push(part);
      draft.table.push(JSON.stringify(definition.properties.map(({ id }) => part.values[id])));
      lines.push(part.line);
    }
    if (this.findings.errors > 0) return null;
    if (lines.length === 0) throw new InputError('The table has a header but no sizes.');
    const { library, family, name, designation } = this.proposal;
    const memory = remembered(
      file,
      this.proposal.columns.flatMap(({ heading }) => heading || []),
      { ...this.#choices, library, family, name, designation },
    );
    return { draft, lines, files: () => new Map([...familyFiles(draft), [CHOICES_FILE, memory]]) };
  }

  plan(): Plan['family'] {
    const { proposal, findings } = this;
    const { file, bytes } = this.#input;
    const choices = this.#choices;
    proposal.sheets = sheetsOf(bytes);
    const table = openBareTable(this.#input, proposal.sheets, choices, findings);
    proposal.headerLine = table.header.line;
    const survey = surveyOf(table);
    const all = proposeColumns(table, survey, choices, file, findings);
    const columns = all.all.filter(({ skip }) => !skip);
    if (survey.count > LIMITS.parts || survey.count * columns.length > LIMITS.cells)
      throw new InputError(TOO_MANY_PARTS);
    const readable = findings.errors === 0 && columns.length > 0;
    const shape = findings.attempt({ file }, () => this.#shape(all, survey)) ?? NO_SHAPE;
    proposal.columns = all.all.map(({ role, profile, place, ...column }) => column);
    if (columns.length === 0) throw new InputError('Every column is skipped.');
    proposal.designation ||= proposeDesignation(proposal.name, columns, survey.rows);
    findings.attempt({ file }, () => checkDestination(proposal.library, proposal.family, this.#installed));
    this.#tell(columns);
    if (!readable) return null;
    const definition: FamilyDraft['definition'] = {
      id: proposal.family,
      name: { en: proposal.name },
      class: (choices.class?.length ? choices.class : ['Own parts']).map((en) => ({ en })),
      designation: proposal.designation,
      properties: [...columns.map(propertyOf), ...shape.properties],
      material:
        choices.density === undefined ? undefined : { name: 'Given density', density: choices.density },
      measures: shape.measures,
      views: shape.views,
    };
    this.#warnOfLosses(definition);
    return this.#read({ table, columns, definition, shape, file });
  }
}

/** Reads a bare table into a family. What is wrong or ambiguous is among the proposal's problems, never thrown. */
export function planTable(input: TableInput, choices: TableChoices, installed: Installed): Plan {
  const planner = new Planner(input, choices, installed);
  try {
    const family = planner.findings.attempt({ file: input.file }, () => planner.plan());
    return { proposal: planner.proposal, family: family ?? null };
  } catch (error) {
    if (error instanceof TooManyErrors) return { proposal: planner.proposal, family: null };
    throw error;
  }
}
