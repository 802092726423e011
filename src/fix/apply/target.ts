import { join } from 'node:path';
import { openProject, type Project } from '../../input/project.js';
import { isSourceFile } from '../locate/file-kinds.js';
import { prefixInRepository } from '../locate/git.js';
import { Checkout, Skipped } from './checkout.js';
import type { FixableReport } from './report.js';

/** The checkout that a report's fixes are applied to. */
export interface Target {
  report: FixableReport;
  source: string;
  checkout: Checkout;
  /** The source folder's path in its repository. It is empty or ends in a slash. */
  prefix: string;
  /** The site's path in the source folder. It is empty or ends in a slash. */
  siteFolder: string;
  project: Project;
  /** Converts a path in the report to a path in the source folder. Throws unless it is a source file. */
  sourcePath(file: string): string;
}

export async function openTarget(report: FixableReport, source: string): Promise<Target> {
  const { has } = openProject(source);
  const prefix = await prefixInRepository(source);
  // The report's paths start at the repository's root. `source` may be the site's folder, or one above it.
  const audited = report.sourceFolder ?? prefix;
  const below = audited.startsWith(prefix) ? audited.slice(prefix.length) : '';
  const siteFolder = /^(?:[^./\\][^/\\]*\/)+$/.test(below) && has(below) ? below : '';
  const start = audited.startsWith(prefix) && !siteFolder ? audited : prefix;
  return {
    ...{ report, source, prefix, siteFolder },
    checkout: new Checkout(source),
    project: openProject(join(source, siteFolder)),
    sourcePath(file) {
      const path = file.slice(start.length);
      if (file.startsWith(start + siteFolder) && isSourceFile(path.slice(siteFolder.length)))
        return path;
      throw new Skipped(`${file} is not a source file of this site.`);
    },
  };
}
