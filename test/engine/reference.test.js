import { describe, expect, test } from 'vitest';
import { materialResponse } from '../../src/engine/materials/response.ts';
import { runPushover } from '../../src/engine/pushover.ts';
import { column, fixtureNames, readFixture, relativeGap } from '../support/fixtures.js';

describe('materials against OpenSees', () => {
  test.each(fixtureNames('materials', '.json'))('%s', (name) => {
    const {
      material,
      substeps,
      tolerance,
      strain,
      nonlocalStrain = strain,
      stress,
    } = readFixture(`materials/${name}.json`);
    const walk = (points) =>
      points.flatMap((to, i) => {
        const from = points[i - 1] ?? 0;
        return Array.from({ length: substeps }, (_, n) => from + ((to - from) * (n + 1)) / substeps);
      });
    const computed = materialResponse(material, walk(strain), walk(nonlocalStrain));
    const atPoints = computed.filter((_, n) => (n + 1) % substeps === 0);
    expect(relativeGap(atPoints, stress)).toBeLessThanOrEqual(tolerance);
  });
});

describe('columns against OpenSees', () => {
  test.each(fixtureNames('columns', '.model.json'))('%s', (name) => {
    const expected = readFixture(`columns/${name}.expected.json`);
    const result = runPushover(column(name));
    expect(result.status).toBe('completed');
    expect(relativeGap(result.displacement, expected.displacement)).toBeLessThan(1e-5);
    expect(relativeGap(result.force, expected.force)).toBeLessThanOrEqual(0.005);
    expect(relativeGap(result.axialDisplacement, expected.axialDisplacement)).toBeLessThanOrEqual(0.02);
    for (const { step, curvature, axialStrain } of expected.profiles) {
      expect(relativeGap(result.curvature[step], curvature)).toBeLessThanOrEqual(0.02);
      expect(relativeGap(result.axialStrain[step], axialStrain)).toBeLessThanOrEqual(0.02);
    }
    expect(result.periods?.length).toBe(expected.periods?.length);
    expected.periods?.forEach((period, mode) => {
      expect(Math.abs(result.periods[mode] / period - 1)).toBeLessThanOrEqual(0.001);
    });
  });
});
