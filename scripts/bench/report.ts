export interface Figure {
  work: string;
  measured: string;
  goal?: string;
  met?: boolean;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function atMost(work: string, value: number, limit: number, unit: string): Figure {
  const measured = `${Number(value.toPrecision(3))} ${unit}`.trim();
  return { work, measured, goal: `≤ ${limit} ${unit}`.trim(), met: value <= limit };
}

export function atLeast(work: string, value: number, limit: number, unit: string): Figure {
  return { ...atMost(work, value, limit, unit), goal: `≥ ${limit} ${unit}`.trim(), met: value >= limit };
}

export function print({ work, measured, goal = '', met }: Figure): void {
  console.log(
    `${work.padEnd(58)}${measured.padEnd(20)}${goal.padEnd(14)}${met === false ? 'MISSED' : ''}`.trimEnd(),
  );
}
