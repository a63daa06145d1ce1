// Finds the browsers for the tests, or installs them.
import { aptInstall, attempt, isProgram, onPath, say, stop } from './shell.mjs';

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
  aptInstall('chromium', 'fonts-dejavu-core');
  if (!(await findBrowser())) attempt('npm', ['exec', '--', 'playwright', 'install', 'chromium']);
  if (!(await findBrowser())) {
    stop('No browser was found. Install Chrome or Chromium, or put its path in HASHLAB_BROWSER.');
  }
}

/** @returns {string | undefined} */
export function findFirefox() {
  const places = [
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ];
  return [process.env.HASHLAB_FIREFOX, onPath('firefox'), onPath('firefox-esr'), ...places].find(
    (path) => path && isProgram(path),
  );
}

export function installFirefox() {
  if (findFirefox()) return;
  say('Installing Firefox for the browser tests');
  aptInstall('firefox-esr');
  if (!findFirefox())
    stop('Firefox was not found. Install it, or put its path in HASHLAB_FIREFOX.');
}
