import type { Curve } from '../../engine/measures/curve.ts';
import { InputError } from '../../model/problems.ts';
import { refuseIfTooLarge } from '../text.ts';
import { chooseColumns, ROLES } from './columns.ts';
import { headingsOf, type Heading } from './headings.ts';
import { decimalMarkOf } from '../../model/read-number.ts';
import { pointsOf } from './points.ts';
import type { Answers, Preview, Question, Reading } from './questions.ts';
import { MAX_POINTS, type RecordUnits } from './record.ts';
import { readTable, textOf, type Row, type Table } from './table.ts';
import { chooseUnits, peerCountOf } from './units.ts';

const PREVIEW_ROWS = 6;

export interface ReadOptions {
  /** What to call the file in an error. */
  name?: string;
  answers?: Answers;
  /** The units of a file that names none. Without them, such a file gets a question. */
  fallbackUnits?: RecordUnits;
}

function previewOf({ body, columns }: Table, headings: Heading[]): Preview {
  return {
    columns: columns.map((column) => ({ number: column + 1, heading: headings[column]?.text ?? '' })),
    rows: body
      .slice(0, PREVIEW_ROWS)
      .map(({ line, cells }) => ({ line, cells: columns.map((column) => cells[column] ?? '') })),
    rowCount: body.length,
  };
}

function listed(rows: Row[]): string {
  const others = rows.length > 1 ? ` and ${rows.length - 1} more` : '';
  return `line ${rows[0].line} ("${textOf(rows[0]).slice(0, 60)}")${others}`;
}

/** As in a record of the base reaction. Hysteresis alone never turns the correlation this far. */
function opposesDisplacement({ displacement, force }: Curve): boolean {
  const dot = (a: number[], b: number[]) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  return dot(displacement, force) < -0.5 * Math.sqrt(dot(displacement, displacement) * dot(force, force));
}

function refuseIfUnusable(curve: Curve, name: string): void {
  const count = curve.force.length;
  if (count < 2 || count > MAX_POINTS) {
    throw new InputError(
      `A record needs from 2 to ${MAX_POINTS.toLocaleString('en-US')} points, but ${name} has ${count}.`,
    );
  }
  const constant = ROLES.find((role) => curve[role].every((value) => value === curve[role][0]));
  if (constant) throw new InputError(`The ${constant} in ${name} never changes from ${curve[constant][0]}.`);
}

/** A force-displacement record, or the questions that stand in its way. Throws an `InputError` if no answer could help. */
export function readRecord(
  text: string,
  { name = 'The record', answers = {}, fallbackUnits }: ReadOptions = {},
): Reading {
  refuseIfTooLarge(text.length, name);
  const table = readTable(text, name);
  const { headings, titles } = headingsOf(table);
  const announced = headings.some(({ role }) => role) ? undefined : peerCountOf(table);
  const preview = previewOf(table, headings);
  const notes: string[] = [];
  const questions: Question[] = [];

  let { displacement, force } = chooseColumns(table.columns, headings, answers, name);
  const inUsualOrder = announced !== undefined || (headings.length === 0 && table.columns.length === 2);
  if (inUsualOrder && displacement === undefined && force === undefined) {
    [displacement, force] = table.columns;
    if (announced === undefined)
      notes.push('Its columns have no names, so they are taken as displacement, then force.');
  }
  const settled: Answers = { ...answers };
  if (displacement !== undefined) settled.displacementColumn = displacement + 1;
  if (force !== undefined) settled.forceColumn = force + 1;
  if (displacement === undefined || force === undefined) {
    for (const role of ROLES.filter((open) => !settled[`${open}Column`])) {
      questions.push({
        key: `${role}Column`,
        reason: `It is not clear which column holds the lateral ${role}.`,
      });
    }
    return { questions, notes, settled, preview };
  }

  const cellsOf = (column: number) => table.body.map((row) => row.cells[column] ?? '');
  const { mark, doubtful } = decimalMarkOf([...cellsOf(displacement), ...cellsOf(force)]);
  // Where commas part the cells, a point is a decimal one.
  const isClear =
    !doubtful || (doubtful.includes('.') && (table.delimiter === ',' || announced !== undefined));
  if (isClear) settled.decimal ??= mark;
  if (!settled.decimal)
    questions.push({
      key: 'decimal',
      reason: `In "${doubtful}", the mark may be a decimal one or part the thousands.`,
    });

  const { bad, remarks, ...curve } = pointsOf(
    table,
    [displacement, force],
    settled.decimal ?? mark,
    headings.length,
  );
  if (remarks.length > 0) notes.push(`Left out as words, not points: ${listed(remarks)}.`);
  if (bad.length > 0 && answers.skipBadRows) notes.push(`Left out as unreadable: ${listed(bad)}.`);
  else if (bad.length > 0)
    questions.push({
      key: 'skipBadRows',
      reason: `There is not one displacement and one force in ${listed(bad)}.`,
    });

  const { units, ...aboutUnits } = chooseUnits(
    {
      headings: { displacement: headings[displacement], force: headings[force] },
      titles,
      percents: cellsOf(displacement).some((cell) => /\d\s*%$/.test(cell)),
      peer: announced === undefined ? undefined : { announced, found: curve.force.length + bad.length },
      fallback: fallbackUnits,
    },
    answers,
  );
  questions.push(...aboutUnits.questions);
  notes.push(...aboutUnits.notes);
  const reading = { questions, notes, settled: { ...settled, ...units }, preview };
  if (questions.length > 0) return reading;

  refuseIfUnusable(curve, name);
  if (opposesDisplacement(curve)) {
    curve.force = curve.force.map((value) => 0 - value);
    notes.push(
      'Its force opposes its displacement, as a reaction does, so the sign of the force is reversed.',
    );
  }
  const title = titles.map(textOf).find((line) => /\p{L}/u.test(line) && !/^sep=/i.test(line)) ?? '';
  return {
    ...reading,
    record: { title: title.replace(/^#+\s*/, '').slice(0, 120), ...curve, ...(units as RecordUnits) },
  };
}
