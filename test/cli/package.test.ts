import { ROOT } from '../../scripts/support/programs.mjs';
import { assertInstalls, run } from '../support/npm.mjs';

describe('cli/package', function () {
  this.timeout(180_000);

  it('installing the packed file, with no network, gives a working command', () => {
    assertInstalls((folder: string) => {
      const report = run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
      return ['--offline', `./${report.split('\n').at(-1)}`];
    });
  });
});
