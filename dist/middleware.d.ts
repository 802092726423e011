export * from './types/middleware.js';
export { default } from './types/middleware.js';
