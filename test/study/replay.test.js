import { expect, test } from 'vitest';
import { materialResponse } from '../../src/engine/materials/response.ts';
import { createRecorder } from '../../src/engine/recorder.ts';
import { ReplayCache } from '../../src/study/replay/replay-cache.ts';
import { replayStation, strainAt } from '../../src/study/replay/station-replay.ts';
import { CYCLES, looked, runOf } from '../support/inspection.js';

const cyclic = runOf({ loading: CYCLES });

test('a replay computes each row once, however it is read', () => {
  const computed = [];
  const replay = new ReplayCache(5, 1, (row) => computed.push(row) - 1).advance(3);
  expect([replay.covers(3), replay.covers(4), replay.at(4)]).toEqual([true, false, 2]);
  replay.advance(5);
  expect([4, 0, 3, 1].map((row) => replay.at(row))).toEqual([4, 0, 3, 1]);
  expect(computed).toEqual([0, 1, 2, 3, 4]);
});

test('a replay that is out of time stops after one frame, and goes on later', () => {
  const replay = new ReplayCache(5, 1, (row) => row);
  expect(replay.advance(5, -1).frames).toEqual([0]);
  expect(replay.advance(5, -1).frames).toEqual([0, 1]);
});

test('of a very long run it keeps every few rows, and the last', () => {
  const replay = new ReplayCache(199_996, 1, (row) => row).advance(199_996);
  expect(replay.frames.length).toBe(20_001);
  expect([replay.at(0), replay.at(1234), replay.at(199_995)]).toEqual([0, 1230, 199_995]);
});

test('read backward, a station’s replay agrees with the recorder', () => {
  const { inspection } = looked(cyclic, { height: 0.1 });
  const { model, result, station, strips } = inspection;
  const replay = replayStation(model, result, station).advance(cyclic.rows);
  const recorder = createRecorder(model, result);
  for (let row = cyclic.rows - 1; row >= 0; row -= 97) {
    const [frame, fibers] = [replay.at(row), recorder.fibers(row, station)];
    expect(frame.moment).toBe(recorder.section(row, station).moment);
    strips.forEach(({ fibers: [number], offset }, i) => {
      expect(frame.stress[i]).toBe(fibers[number].stress);
      expect(strainAt(frame.nonlocal, offset)).toBeCloseTo(fibers[number].nonlocalStrain, 12);
    });
  }
});

test('the local stress is the material’s own answer to the same strains', () => {
  const { inspection, frames, last } = looked(runOf());
  const { strips, strip, model } = inspection;
  const own = materialResponse(
    model.materials.core,
    frames.map(({ local }) => strainAt(local, strips[strip].offset)),
  );
  expect(last.localStress[strip]).toBeCloseTo(own.at(-1), 6);
  expect(last.stress[strip]).toBeLessThan(last.localStress[strip] - 10);
});

test('fibers pass through their conditions in order, and never heal', () => {
  const story = (run, fiber) => {
    const { inspection, frames } = looked(run, { fiber });
    return frames
      .map(({ conditions }) => conditions[inspection.strip])
      .filter((now, i, all) => now !== all[i - 1]);
  };
  const local = runOf({ nonlocal: { length: 0 }, fractureStrain: 0.04 });
  expect(story(local, 0)).toEqual(['sound', 'damaged', 'crushed']);
  expect(story(local, 11)).toEqual(['sound', 'cracked']);
  expect(story(local, 49)).toEqual(['elastic', 'yielded', 'fractured']);
  expect(story(cyclic, 49)).toEqual(['elastic', 'yielded']);
  // Its damage index passes 0.65 while it still carries most of its strength.
  expect(story(runOf(), 0)).toEqual(['sound', 'damaged']);
});
