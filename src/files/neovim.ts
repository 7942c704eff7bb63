// Where Neovim keeps a user's files.
import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import { homeDirectory, joinPath } from './paths';

type Place = readonly [variable: Bytes, underHome: Bytes];

const STATE: Place = ['XDG_STATE_HOME', '.local/state'];
const PLACES = new Map<Bytes, Place>([
  ['config', ['XDG_CONFIG_HOME', '.config']],
  ['data', ['XDG_DATA_HOME', '.local/share']],
  ['cache', ['XDG_CACHE_HOME', '.cache']],
  ['state', STATE],
  ['log', STATE],
]);

/** `what` is a kind of directory, as `stdpath()` takes it. */
export function neovimDirectory(editor: Editor, what: Bytes): Bytes | undefined {
  const place = PLACES.get(what);
  if (!place) return undefined;
  const { host, environment } = editor;
  const isWindows = (host.away?.ownSystem ?? host.system) === 'windows';
  const usual = !isWindows ? place[1] : what === 'cache' ? 'AppData/Local/Temp' : 'AppData/Local';
  const base = environment.get(place[0]) || joinPath(editor, homeDirectory(editor) ?? '~', usual);
  // On Windows the kinds share one base.
  const suffix = isWindows && what !== 'config' && what !== 'cache' ? '-data' : '';
  return joinPath(editor, base, (environment.get('NVIM_APPNAME') || 'nvim') + suffix);
}
