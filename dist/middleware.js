export { seoMiddleware, seoMiddleware as default } from './bundle/index.js';
