// Plotly's core carries its own documentation, map styles, and widgets that the studio never draws.
import { Visitor, parseSync, type Plugin } from 'vite';

const UNUSED_COMPONENTS = [
  'annotations3d',
  'selections',
  'images',
  'updatemenus',
  'sliders',
  'rangeslider',
  'rangeselector',
  'errorbars',
  'colorbar',
];

/** Lines to take out. Each must be found, or an upgrade of plotly would quietly bring its weight back. */
const CUTS = [
  /require\('maplibre-gl\/dist\/maplibre-gl\.css'\);/g,
  ...UNUSED_COMPONENTS.map((name) => new RegExp(`^ +require\\('\\./components/${name}'\\),?$`, 'gm')),
];

/** Files for selecting, drawing by hand, toolbars, bars and templates, with what other files still take from them. */
const STUBS: Record<string, string> = {
  'components/selections/index.js': '{ clearOutline() {}, prepSelect() {}, selectOnClick() {} }',
  'components/modebar/manage.js': '() => {}',
  'components/shapes/display_outlines.js': '() => {}',
  'components/shapes/draw_newshape/helpers.js': '{}',
  'traces/bar/cross_trace_calc.js': '{}',
  'fonts/ploticon.js': '{}',
  'plot_api/validate.js': '() => {}',
  'plot_api/template_api.js': '{}',
  'plots/command.js': '{}',
};

function withoutDescriptions(code: string, id: string): string {
  const spans: [number, number][] = [];
  const visitor = new Visitor({
    Property({ key, value }) {
      const isProse =
        value.type === 'Literal' || value.type === 'CallExpression' || value.type === 'BinaryExpression';
      if (isProse && key.type === 'Identifier' && key.name === 'description')
        spans.push([value.start, value.end]);
    },
  });
  visitor.visit(parseSync(id, code).program);
  return spans.reduceRight((text, [start, end]) => `${text.slice(0, start)}''${text.slice(end)}`, code);
}

export function slimPlotly(): Plugin {
  const unmatched = new Set([...CUTS, ...Object.keys(STUBS), 'descriptions']);
  return {
    name: 'slim-plotly',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { id: /plotly\.js[\\/]src[\\/].*\.js$/ },
      handler(code, id) {
        const file = id.replaceAll('\\', '/').split('plotly.js/src/')[1];
        if (file in STUBS) {
          unmatched.delete(file);
          return { code: `module.exports = ${STUBS[file]};`, map: null };
        }
        let slim = withoutDescriptions(code, id);
        if (slim !== code) unmatched.delete('descriptions');
        for (const cut of CUTS)
          slim = slim.replace(cut, () => {
            unmatched.delete(cut);
            return '';
          });
        return { code: slim, map: null };
      },
    },
    buildEnd(error) {
      if (!error && unmatched.size > 0)
        this.error(`Plotly has changed. Found no match for: ${[...unmatched].join(', ')}`);
    },
  };
}
