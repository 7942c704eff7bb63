import { defineMapping } from '../workspace/mappings/define';
import { MODES_BY_LETTER, translateLeft } from '../workspace/mappings/notation';
import type { Editor } from '../editor/editor';
import { Key } from '../text/keys';
import { quote } from '../values/show';
import type { Layer } from '../drawing/canvas';
import type { Plugin, PluginContext, PluginMapping } from './definition/plugin';

type Surroundings = Pick<PluginContext, 'editor' | 'settings'>;

function addFallback(editor: Editor, { modes, keys, summary, when, does }: PluginMapping): void {
  const { exact, simple } = translateLeft(editor, keys, true);
  const definition = {
    modes: [...modes].reduce((bits, letter) => bits | MODES_BY_LETTER[letter], 0),
    lhs: exact,
    ...(typeof does === 'string' ? { rhs: does, expr: false } : { rhs: '', expr: true, evaluate: does }),
    applies: when,
    written: summary,
    remap: false,
    silent: true,
    nowait: false,
    origin: { script: 0, line: 0 },
  };
  defineMapping(editor.mappings.fallbacks, definition, simple);
}

/** Of two plugins that map the same keys, the later wins. */
export function installPlugins(
  plugins: readonly Plugin[],
  surroundings: Surroundings,
): { layers: Layer[]; remove(): void } {
  const { editor } = surroundings;
  const { actions, fallbacks } = editor.mappings;
  const context: PluginContext = {
    ...surroundings,
    functionFor(name, action) {
      actions.set(name, action);
      return `function('vscode_action', [${quote(name)}])`;
    },
    keysFor(name, action) {
      actions.set(name, action);
      return `${Key.Cmd}call vscode_action(${quote(name)})\r`;
    },
  };
  const installed = plugins.flatMap((plugin) => plugin(context) ?? []);
  for (const mapping of installed.flatMap(({ mappings = [] }) => mappings)) addFallback(editor, mapping);
  return {
    layers: installed.flatMap(({ layer }) => layer ?? []),
    remove() {
      for (const plugin of installed) plugin.remove?.();
      fallbacks.clear();
      actions.clear();
    },
  };
}
