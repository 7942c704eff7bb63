// The simulation's side of what a scene can do. test/workbench/support/stage.js is the same for real VS Code.
import { keyEvents } from '../../workbench/support/keys';
import { HOME } from './disk';
import { Kind } from './window/view';
import type { World } from './world';

const PATIENCE_MS = 10_000;

export function createStage(world: World) {
  const { clock, disk, window, host, random } = world;
  const input = clock.channel(1);
  const act = (gesture) => new Promise((resolve) => input(() => resolve(gesture())));
  const nth = (items, index: number) => items[index % items.length];
  const pathOf = (name: string) => `${HOME}/${name}`;

  /** Presses the button in one of the editors on screen, and returns where. */
  function pressMouse({ editor, row, column }) {
    const view = nth(window.views, editor);
    if (!view) return undefined;
    const line = nth(view.rowsOnScreen, row);
    window.groups.focus(view.group, view);
    view.moveTo({ line, character: column }, Kind.Mouse);
    return { view, text: view.model.lines.all[line] };
  }

  return {
    vscode: host.api,
    pathOf,
    log: world.log,
    read: (name: string) => disk.read(pathOf(name)),
    precedesActivation: (name: string) => disk.entry(pathOf(name)).modified < Math.floor(world.activatedAt),
    write: (name: string, bytes: string) => disk.write(pathOf(name), bytes),

    /** Starts VS Code on the first file, with the extension off. */
    async begin({ files, settings = {} }) {
      for (const [name, bytes] of Object.entries(files)) this.write(name, bytes);
      window.settings = { 'vim.state.enable': false, ...settings };
      const uri = host.api.Uri.file(pathOf(Object.keys(files)[0]));
      await host.api.commands.executeCommand('vscode.open', uri, { preview: false });
    },

    async startVim() {
      world.activate();
      await this.settle();
    },

    press: (keys: string) => Promise.all(keyEvents(keys).map((event) => act(() => window.keyboard.press(event)))),
    async pressSlowly(keys: string, pauseMs: number) {
      for (const event of keyEvents(keys))
        await act(() => window.keyboard.press(event)).then(() => clock.sleep(pauseMs));
    },
    copy: (text: string) => act(() => (window.clipboard = text)),
    click: (place) => act(() => pressMouse(place)?.text),
    async drag(place, to) {
      const { view } = (await act(() => pressMouse(place))) ?? {};
      const extend = () =>
        view.moveTo({ line: nth(view.rowsOnScreen, to.row), character: to.column }, Kind.Mouse, true);
      await act(() => window.views.includes(view) && extend());
    },
    clickTab: (index: number) =>
      act(() => {
        const { groups } = window;
        const tab = nth(groups.tabs, index);
        return (
          tab &&
          groups.open(
            tab,
            groups.all.find(({ tabs }) => tabs.includes(tab)),
          )
        );
      }),

    /** Until no message is on its way. Timers may still be running. */
    async settle() {
      const mayBeAnswered = (calledAt: number) => !host.mishap && clock.now - calledAt < PATIENCE_MS / 2;
      const isAtWork = ({ isBusy, hasEnded, calledAt }) => (isBusy || mayBeAnswered(calledAt)) && !hasEnded;
      do await clock.sleep(3);
      while (clock.inFlight > 0 || world.threads.some(isAtWork));
    },

    later: (delay: number, step) => clock.setTimeout(step, delay),

    /** Between moves a user may stop for long enough to let any timer run out. */
    linger: () => random.percent(25) && clock.sleep(random.below(random.pick([50, 400, 1500]))).then(() => true),
    reseed: (seed: number) => random.reseed(~seed),

    /** A function that waits a little, and says whether to go on waiting. */
    patience() {
      let waited = 0;
      return async () => (await clock.sleep((waited = waited * 2 + 10) / 2), waited < PATIENCE_MS);
    },

    look: async () => ({
      mode: window.statusItems.get('vimwright.mode') ?? '',
      line: window.statusItems.get('vimwright.line') ?? '',
      pendingKeys: window.statusItems.get('vimwright.keys') ?? '',
      hasFocus: window.focus !== undefined,
      dialog: window.dialogs.join(),
      faults: world.faults,
    }),

    /** What only a simulation can bring about. */
    mishaps: {
      /** Of the requests that `pattern` matches, the one after `spared` others fails or hangs. */
      arm(outcome: 'fails' | 'hangs', pattern: RegExp, spared = 0) {
        host.mishap = (name) => (pattern.test(name) && spared-- === 0 ? outcome : undefined);
      },
      slowDisk: (lookMs: number) => (disk.lookMs = lookMs),
      disarm: () => (host.mishap = undefined),
      closeHiddenDocuments: () => act(() => window.files.release()),
    },
  };
}
