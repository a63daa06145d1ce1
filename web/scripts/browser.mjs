// Finds a Chromium for the tests, or installs one.
import { attempt, canUseApt, isProgram, onPath, say, stop } from './shell.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** @returns {Promise<string | undefined>} */
export async function findBrowser() {
  const { chromium } = await import('@playwright/test');
  const candidates = [
    process.env.HASHLAB_BROWSER,
    ...NAMES.map(onPath),
    ...PLACES,
    chromium.executablePath(),
  ];
  return candidates.find((path) => path && isProgram(path));
}

export async function installBrowser() {
  if (await findBrowser()) return;
  say('Installing Chromium for the browser tests');
  if (canUseApt && attempt('apt-get', ['update'])) {
    attempt('apt-get', [
      'install',
      '-y',
      '--no-install-recommends',
      'chromium',
      'fonts-dejavu-core',
    ]);
  }
  if (!(await findBrowser())) attempt('npm', ['exec', '--', 'playwright', 'install', 'chromium']);
  if (!(await findBrowser())) {
    stop('No browser was found. Install Chrome or Chromium, or put its path in HASHLAB_BROWSER.');
  }
}
