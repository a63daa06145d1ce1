import { api } from './api';
import { hostOf } from './host';

export const host = hostOf(api);
