import { pageLook } from '../../plot/figure.ts';
import { loadPlotly } from '../../plot/plotly.ts';
import { download } from '../../workspace/download.ts';
import { reportFigure, SIZE } from '../../plot/printFigure.ts';

/** 2400 pixels across: over 300 dots per inch on a page's full width. */
const PNG_SCALE = 3;

/** The page is back in its own theme before the browser can paint it. */
function inLightTheme<T>(read: () => T): T {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = 'light';
  try {
    return read();
  } finally {
    dataset.theme = theme;
  }
}

export async function downloadImage(
  name: string,
  format: 'svg' | 'png',
  plot: Parameters<typeof reportFigure>[0],
  caption: string[],
) {
  const figure = inLightTheme(() => reportFigure(plot, caption, pageLook(1).token));
  const plotly = await loadPlotly();
  const url = await plotly.toImage(figure, { format, ...SIZE, scale: format === 'png' ? PNG_SCALE : 1 });
  const image = await (await fetch(url)).blob();
  download(name, image, image.type);
}
