// There is no menu bar. Plugins define menus without asking whether there is one, so the definitions are let pass.
import { exCommand } from '../../script/ex-command';
import { unsupported } from '../../text/errors';

// prettier-ignore
const DEFINING = [
  'me[nu]', 'noreme[nu]', 'unme[nu]', 'am[enu]', 'an[oremenu]', 'aun[menu]', 'nme[nu]', 'nnoreme[nu]', 'nunme[nu]',
  'ome[nu]', 'onoreme[nu]', 'ounme[nu]', 'vme[nu]', 'vnoreme[nu]', 'vunme[nu]', 'xme[nu]', 'xnoreme[nu]', 'xunme[nu]',
  'sme[nu]', 'snoreme[nu]', 'sunme[nu]', 'ime[nu]', 'inoreme[nu]', 'iunme[nu]', 'cme[nu]', 'cnoreme[nu]', 'cunme[nu]',
  'tlm[enu]', 'tln[oremenu]', 'tlu[nmenu]', 'tm[enu]', 'tu[nmenu]', 'menut[ranslate]',
];

export const menuDefinitions = DEFINING.map((name) =>
  exCommand({
    names: [name],
    summary: 'Accepted and ignored: there are no menus.',
    range: { unit: 'other', default: 'current', allowZero: true },
    bang: true,
    argument: { ends: 'keys' },
    run() {},
  }),
);

export const menuUses = ['em[enu]', 'popu[p]', 'te[aroff]'].map((name) =>
  exCommand({
    names: [name],
    summary: 'Gives an error: there are no menus.',
    range: { unit: 'lines', default: 'current' },
    bang: true,
    argument: { ends: 'bar only' },
    run() {
      throw unsupported('menus');
    },
  }),
);
