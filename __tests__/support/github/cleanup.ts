import { afterAll } from 'vitest';

const tasks: (() => void)[] = [];

afterAll(() => tasks.splice(0).forEach((task) => task()));

/** Runs at the end of the file, since `onTestFinished` cannot tell concurrent tests apart. */
export const later = (task: () => void) => void tasks.push(task);
