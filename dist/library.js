export { AuditError, analyzeLogs, audit, auditHtml, buildSitemap, checkRedirects, compareSites, defineRule, parseRobots, testRule } from './bundle/index.js';
