export { AuditError, audit, auditHtml, defineRule, parseRobots, testRule } from './bundle/index.js';
