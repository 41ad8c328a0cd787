// The one reader of OpenSees commands. Tcl and Python both hand it their calls, one at a time.
import { wordError, type Place, type ScriptError } from '../../tcl/errors.ts';
import { CHARACTERS_PER_STEP } from '../../tcl/limits.ts';
import { Notices } from '../notices.ts';
import { analysisCommands } from './analysis.ts';
import type { CommandTable, Host } from './command.ts';
import { Domain } from './domain.ts';
import { elementCommands } from './elements.ts';
import { nodeCommands } from './nodes.ts';
import { patternCommands } from './patterns.ts';
import { queryCommands } from './queries.ts';
import { sectionCommands } from './sections.ts';
import { Words } from './words.ts';

/** Solver settings, printing and drawing. None of them changes the column or its loading. */
const WITHOUT_EFFECT =
  `constraints numberer system test algorithm rayleigh modalDamping initialize reactions record
  print printModel printA printB logFile setPrecision start stop version nDMaterial limitCurve region database save
  modalProperties setMaxOpenFiles barrier domainChange stripXML
  display prp vrp vup vpn viewWindow plane port projection fill`.split(/\s+/);

const definitions: CommandTable = {
  ...nodeCommands,
  ...sectionCommands,
  ...elementCommands,
  ...patternCommands,
  recorder: (words, { domain }) => void domain.recorders.push(words),
};
/** What they define stays in memory, so they count for more against the limit. */
const STEPS_PER_DEFINITION = 30;

const COMMANDS: CommandTable = {
  ...Object.fromEntries(WITHOUT_EFFECT.map((name) => [name, () => {}])),
  ...definitions,
  ...analysisCommands,
  ...queryCommands,
  getPID: () => '0',
  getNP: () => '1',
};
const WIPES = ['wipe', 'wipeModel'];
export const COMMAND_NAMES = [...Object.keys(COMMANDS), ...WIPES];

export interface Evaluation {
  /** What stood before each `wipe`, and at the end. */
  domains: Domain[];
  /** About the script as a whole. */
  notices: Notices;
  /** What stopped it, in the last of the domains. */
  error?: ScriptError;
  /** The file that names the model. */
  main: string;
}

export class CommandReader {
  readonly domains = [new Domain()];
  readonly notices = new Notices();
  private readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  /**
   * Gives the command's answer: nothing, one word, or words with spaces between. Throws a `ScriptError`, which the
   * script may catch unless it is a `FatalError`. `runBody` runs the last argument as Tcl.
   */
  run(name: string, args: string[], place: Place, runBody?: () => void): string {
    const { host } = this;
    if (WIPES.includes(name)) return this.wipe();
    if (!Object.hasOwn(COMMANDS, name)) throw wordError(name, 'is not a known command', place);
    const domain = this.domains.at(-1)!;
    const words = new Words(name, args, place);
    if (name in definitions) host.spend(STEPS_PER_DEFINITION);
    for (const arg of args) host.spend(arg.length / CHARACTERS_PER_STEP);
    if (name === 'element') domain.hints = new Map(host.hints());
    const answer =
      COMMANDS[name](words, { domain, host, place, runBody: runBody ?? (() => words.end()) }) ?? '';
    host.spend(answer.length / CHARACTERS_PER_STEP);
    return answer;
  }

  private wipe(): string {
    const { beams, pushes } = this.domains.at(-1)!;
    this.host.spend(100);
    if (beams.size + pushes.length === 0) this.domains.pop();
    this.domains.push(new Domain());
    return '';
  }
}
