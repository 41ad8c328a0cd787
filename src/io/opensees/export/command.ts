// A command of either language. Only numbers and our own words are in it, and "$name" stands for a variable.

export type Word = string | number;

export interface Command {
  words: Word[];
  /** The fibers of a section, or the loads of a pattern. */
  body?: Word[][];
  /** A user's name, for a comment. */
  label?: string;
}

export const command = (...words: Word[]): Command => ({ words });
