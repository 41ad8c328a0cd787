// Writes a random column script, and runs it both in the real OpenSees and in the studio.
import { runPushover } from '../../../src/engine/pushover.ts';
import { createRecorder } from '../../../src/engine/recorder.ts';
import { importScripts } from '../../../src/io/opensees/import.ts';
import { tableOf } from '../../../src/io/opensees/recorders/table.ts';
import { SCRIPT_UNITS } from '../../../src/io/opensees/units.ts';
import { conversionFactor } from '../../../src/model/units.ts';
import { largest } from '../fixtures.js';
import { runOpenSees } from '../opensees.js';
import { writeLoading } from './loading.js';
import { sizesOf } from './sections.js';
import { writeStructure } from './structure.js';
import { createWriter } from './writer.js';

export function randomScript(seed) {
  const w = createWriter(seed);
  w.write(
    'model',
    w.pick(['basic', 'BasicBuilder']),
    '-ndm',
    w.dimensions,
    w.pick([[], ['-ndf', 3 * w.dimensions - 3]]),
  );
  const sizes = sizesOf(w);
  const node = writeLoading(w, sizes, writeStructure(w, sizes));
  return { text: `${w.lines.join('\n')}\n`, node };
}

const rowsOf = (text = '') =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => line.trim().split(/\s+/).map(Number));

/** The largest difference in the rows that OpenSees solved, over `scale`. */
const gapOf = (ours, theirs, scale = largest(theirs)) =>
  largest(theirs.map((value, row) => (ours[row] ?? Infinity) - value)) / scale;

/** Each column is judged against the largest value of its own quantity in the table. */
function recorderGap(recording, columns, theirs, toScript) {
  const quantities = recording.channels.map(({ quantity }) => quantity);
  const scaleOf = (quantity) =>
    largest(theirs.flatMap((row) => row.filter((_, i) => quantities[i] === quantity)));
  return Math.max(
    ...quantities.map((quantity, i) =>
      gapOf(
        toScript(columns[i].values, quantity),
        theirs.map((row) => row[i]),
        Math.max(scaleOf(quantity), quantity === 'none' ? 0.01 : 0),
      ),
    ),
  );
}

/**
 * The gaps in force, displacement and the recorders, each as a share of the largest value. `solved` is the share of
 * the script's steps that OpenSees got through; the rest are not compared.
 */
export function compareWithOpenSees(seed, { text, node } = randomScript(seed)) {
  const { files, output } = runOpenSees({ 'column.tcl': text });
  const { model, units, notices, recordings } = importScripts([{ name: 'column.tcl', text }]);
  const result = runPushover(model);
  const toScript = (values, quantity) =>
    values.map((value) => value / conversionFactor(quantity, SCRIPT_UNITS[units], model.units));
  const force = rowsOf(files.shear).map((reactions) => -reactions.reduce((a, b) => a + b));
  const displacement = rowsOf(files[`node${node}`]).map(([sway]) => sway);
  const recorder = createRecorder(model, result);
  const recorderGaps = recordings
    .filter(({ name }) => name !== 'shear')
    .map((own) =>
      recorderGap(
        own,
        tableOf(own, model.units, result, recorder).slice(2),
        rowsOf(files[own.name]),
        toScript,
      ),
    );
  const ours = {
    force: toScript(result.force, 'force'),
    displacement: toScript(result.displacement, 'length'),
  };
  return {
    seed,
    solved: force.length / result.force.length,
    force: gapOf(ours.force, force),
    displacement: gapOf(ours.displacement, displacement),
    recorders: Math.max(...recorderGaps),
    /** ReinforcingSteel's cycles follow a shortened law. */
    tolerance: text.includes('ReinforcingSteel') ? 0.05 : 0.01,
    approximations: model.approximations ?? [],
    details: { output, notices, model, result, ours, theirs: { force, displacement } },
  };
}
