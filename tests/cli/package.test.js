import { join } from 'node:path';
import test from 'node:test';
import { ROOT, scratch } from './hashlab.js';
import { checkInstall, npm } from './installed.js';

test('the packed build installs and works outside the checkout', (t) => {
  const folder = scratch(t);
  const name = npm(
    ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder],
    ROOT,
  ).trim();
  checkInstall(join(folder, name), folder);
});
