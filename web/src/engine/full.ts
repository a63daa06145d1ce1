import { fullApi } from './full-api';
import { hostOf } from './host';

export const host = hostOf(fullApi);
