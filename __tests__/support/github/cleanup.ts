const tasks: (() => void)[] = [];

/** Runs at the end of the file, since `onTestFinished` cannot tell concurrent tests apart. */
export const later = (task: () => void) => void tasks.push(task);

export const cleanUp = () => tasks.splice(0).forEach((task) => task());
