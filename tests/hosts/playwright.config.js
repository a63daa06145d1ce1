import usual from '../browser/playwright.config.js';

export default { ...usual, timeout: 900_000 };
