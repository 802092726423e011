export * from './events.js';
export { refusal } from './http.js';
export { manifest, runStep, type Step } from './runner.js';
export { GitHub } from './server.js';
export { ACTIONS_BOT, digestOf, type Permissions, type WorkflowRun } from './state.js';
