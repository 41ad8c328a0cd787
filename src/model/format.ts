// Numbers as people type and read them.

export type Reading<T> = { value: T; error?: undefined } | { value?: undefined; error: string };

const DASHES = /[\u2010-\u2015\u2212\ufe63\uff0d]/g;
const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const COMMA_IN_DOUBT = /^[+-]?[1-9]\d{0,2},\d{3}$/;
/** Groups of three that cannot be decimals: between spaces, or with a second mark. */
const GROUPED = [
  { shape: /^[+-]?[1-9]\d{0,2}([\s'’]\d{3})+([.,]\d*)?$/, mark: /[\s'’]/g },
  { shape: /^[+-]?[1-9]\d{0,2}((,\d{3})+\.\d*|(,\d{3}){2,})$/, mark: /,/g },
  { shape: /^[+-]?[1-9]\d{0,2}((\.\d{3})+,\d*|(\.\d{3}){2,})$/, mark: /\./g },
];

const tidy = (text: string) => text.normalize('NFC').replace(DASHES, '-').trim();

export function readNumber(typed: string): Reading<number> {
  const text = tidy(typed);
  if (text === '') return { error: 'Type a number.' };
  if (COMMA_IN_DOUBT.test(text)) {
    const readings = `${text.replace(',', '')} or ${text.replace(',', '.')}`;
    return { error: `“${text}” could mean ${readings}. Type the one that you mean.` };
  }
  const mark = GROUPED.find(({ shape }) => shape.test(text))?.mark;
  const plain = mark ? text.replace(mark, '') : text;
  if (!PLAIN.test(plain)) return { error: `“${text}” is not a number.` };
  const value = Number(plain.replace(',', '.'));
  return Number.isFinite(value) ? { value } : { error: `“${text}” is too large.` };
}

/** Numbers between spaces, semicolons or commas. With `whole`, no comma can be a decimal one. */
export function readList(typed: string, whole = false): Reading<number[]> {
  const text = tidy(typed);
  if (!whole && /^[+-]?\d+,\d+$/.test(text)) {
    const readings = `${text.replace(',', '.')} or ${text.replace(',', '; ')}`;
    return { error: `“${text}” could mean ${readings}. Type the one that you mean.` };
  }
  const onlyCommas = whole || !/[\s;]/.test(text);
  const words = text.split(onlyCommas ? /[\s;,]+/ : /,?[\s;]+|,(?=[+-]|$)/).filter(Boolean);
  if (words.length === 0) return { error: 'Type at least one number.' };
  const readings = words.map(readNumber);
  const error = readings.find((reading) => reading.error)?.error;
  return error ? { error } : { value: readings.map((reading) => reading.value!) };
}

/** To `digits` figures, though never rounding whole digits away, and with a true minus sign. */
export function formatNumber(value: number, digits = 6): string {
  const size = Math.abs(value);
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return String(rounded).replace(/^-/, '−');
}

/** The least round number (1, 2 or 5 times a power of ten, unless told) that is `value` or more. */
export function roundUp(value: number, steps = [1, 2, 5]): number {
  if (!(value > 0)) return 0;
  const decade = 10 ** Math.floor(Math.log10(value));
  const step = steps.find((candidate) => candidate * decade >= value * (1 - 1e-12)) ?? 10;
  return Number((step * decade).toPrecision(12));
}

/** With the decimals that give `largest` four figures, so that a column of numbers lines up. */
export function formatFixed(value: number, largest: number): string {
  const decimals = largest > 0 ? Math.min(12, Math.max(0, 3 - Math.floor(Math.log10(largest)))) : 0;
  return value.toFixed(decimals).replace(/^-/, '−');
}
