import { defineElement } from './element';
import { Engine } from './engine/client';

defineElement(new Engine(import.meta.url));
