import { describe, expect, test } from 'vitest';
import { runFile } from '../../../src/io/tcl/commands/files.ts';
import { createInterpreter } from '../../../src/io/tcl/create.ts';
import { ScriptError } from '../../../src/io/tcl/errors.ts';
import { Files } from '../../../src/io/tcl/files.ts';
import { readFixture } from '../../support/fixtures.js';

function evaluate(text, warn = () => {}) {
  return String(runFile(createInterpreter({ files: new Files([]), warn }), { name: 'a.tcl', text }));
}

describe('answers as tclsh 8.6 does', () => {
  test.each(Object.entries(readFixture('tcl/answers.json')))('%s', (line, answer) => {
    const run = () => evaluate(line.replaceAll('⏎', '\n'));
    if (answer === null) expect(run).toThrow(ScriptError);
    else expect(run()).toBe(answer);
  });
});

test.each([
  ['set a 1\n\nset b $c', 'a.tcl, line 3: "$c" is not set'],
  ['proc f {} {\n  if 1 {\n    oops\n  }\n}\nf', 'line 3: "oops" is not a known command'],
  ['list a \\\n b\nswitch a {\n a {\n  oops\n }\n}', 'line 5: "oops"'],
  ['\nset a [expr –0.002*2]', /line 2: "–0.002\*2" .*en dash/],
  ['set a 1\nif 1 {\n set b 2\n', /line 2: a brace "{" is never closed/],
  ['set a 1 # one', 'a comment after a command starts with ;#'],
])('names the file, line and word of the error in %j', (script, message) => {
  expect(() => evaluate(script)).toThrow(message);
});

test('warns of a division only when it truncates', () => {
  const warnings = [];
  evaluate('expr 1800/6\nexpr 1700./6\nexpr 1700/6', (text, { line }) => warnings.push([line, text]));
  expect(warnings).toEqual([[3, expect.stringContaining('1700/6 to 283')]]);
});

test.each([
  ['while 1 {catch {while 1 {}}}', 'steps'],
  ['proc f {} {catch f}; f', 'levels of nesting'],
  [`expr ${'('.repeat(5000)}1`, 'levels of nesting'],
  ['set a x; while 1 {append a $a}', 'characters'],
  ['set a x; while 1 {set a [list $a $a]}', 'characters'],
  ['string repeat x 1000000000000', 'characters'],
  ['format %2000000000d 1', 'characters'],
  ['lrepeat 1000000000 x', 'items'],
  ['expr 9**9**9', 'bits'],
  ['for {set i 0} 1 {incr i} {open $i w}', 'written files'],
  ['regexp {(a+)+$} [string repeat a 60]b', 'too long'],
  ['catch {exec ls}', 'not allowed'],
  ['open |ls', 'starts a program'],
])('stops case %# at a limit', (script, message) => {
  expect(() => evaluate(script)).toThrow(message);
});
