// npm run validate -- FOLDER: laboratory tests against the model. docs/theory/validation.md describes it.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { format } from 'prettier';
import { EXIT } from '../../src/cli/exit.ts';
import { plain } from '../../src/cli/summary.ts';
import { CONCRETE_TYPES, CONFINEMENT_MODELS } from '../../src/model/detailing/types.ts';
import { InputError } from '../../src/model/problems.ts';
import { assess, type Assessment } from './assess.ts';
import { reportOf } from './report.ts';
import { readSpecimens, type Alternative, type Skipped } from './specimens.ts';

const PAGE = new URL('../../docs/theory/validation.md', import.meta.url);
const RESULTS = /(?<=<!-- results -->\n\n)[^]*(?=\n<!-- end of results -->)/;

function depths(text: string): number {
  if (!(Number(text) >= 0.1 && Number(text) <= 10))
    throw new InvalidArgumentError('It must be from 0.1 to 10.');
  return Number(text);
}

async function validate(folder: string, { docs, ...alternative }: Alternative & { docs?: boolean }) {
  const assessments: Assessment[] = [];
  const skipped: Skipped[] = [];
  // npm runs a script in the project's root, wherever it was called from.
  for (const specimen of readSpecimens(resolve(process.env.INIT_CWD ?? '', folder), alternative)) {
    console.error(plain(`${specimen.id}: ${'reason' in specimen ? 'not built' : specimen.model.name}`));
    try {
      if ('reason' in specimen) skipped.push(specimen);
      else assessments.push(assess(specimen));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skipped.push({ id: specimen.id, reason: error.message });
    }
  }
  const report = await format(reportOf(assessments, skipped), { parser: 'markdown' });
  console.log(report);
  if (assessments.length === 0) throw new InputError('No specimen could be built.');
  if (docs)
    writeFileSync(
      PAGE,
      readFileSync(PAGE, 'utf8').replace(RESULTS, () => report),
    );
  const outcomes = assessments.flatMap(({ nonlocal, local }) => [...nonlocal.outcomes, ...local.outcomes]);
  if (outcomes.some(({ status }) => status === 'not-converged')) process.exitCode = EXIT.notConverged;
}

const program = new Command('npm run validate --')
  .description(
    "Build each specimen with the section designer's defaults, and run it along its measured history.",
  )
  .argument('<folder>', "history files such as test_005.json, and PEER's tables of properties")
  .addOption(new Option('--confinement <model>', 'try another confinement model').choices(CONFINEMENT_MODELS))
  .addOption(new Option('--concrete <type>', 'try another concrete material').choices(CONCRETE_TYPES))
  .option('--depths <n>', 'try another nonlocal length, in depths of the section', depths)
  .addOption(
    new Option('--docs', 'put the tables into docs/theory/validation.md').conflicts([
      'confinement',
      'concrete',
      'depths',
    ]),
  )
  .exitOverride(({ exitCode }) => process.exit(exitCode && EXIT.badInput))
  .action(validate);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(plain(error.message));
  process.exitCode = EXIT.badInput;
}
