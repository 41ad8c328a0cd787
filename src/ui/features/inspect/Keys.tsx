import type { ReactNode } from 'react';
import { cssColor, type Color } from '../../plot/colors.ts';

interface KeyProps {
  color: Color;
  mark?: 'line' | 'dashed' | 'dotted' | 'area' | 'diamond';
  children: ReactNode;
}

export function Key({ color, mark = 'line', children }: KeyProps) {
  return (
    <span className="plot-key">
      <i className={mark} style={{ color: cssColor(color) }} />
      {children}
    </span>
  );
}

/** A plot's name, with its keys after it. */
export function PlotHead({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className="plot-head">
      <h3>{title}</h3>
      {children}
    </div>
  );
}
