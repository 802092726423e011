export { AuditError, analyzeLogs, audit, auditHtml, buildSitemap, checkRedirects, compareSites, defineRule, fix, parseRobots, testRule } from './bundle/index.js';
