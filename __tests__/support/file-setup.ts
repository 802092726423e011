// Test files share their modules, so a hook that every file needs is registered here.

import { afterAll } from 'vitest';
import { cleanUp } from './github/cleanup.js';

afterAll(cleanUp);
