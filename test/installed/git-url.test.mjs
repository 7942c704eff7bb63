// Installing from a git URL fetches the dependencies and builds, so it needs the registry and a few minutes.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/support/programs.mjs';
import { assertInstalls, run } from '../support/npm.mjs';

describe('the last commit', function () {
  this.timeout(1_200_000);

  it('installs from a git URL, and gives a working command', () => {
    assertInstalls(() => [`git+${pathToFileURL(path.resolve(ROOT))}#${run(ROOT, 'git', 'rev-parse', 'HEAD')}`]);
  });
});
