import type { Project } from '../config/project.js';
import type { SiteFacts } from '../snapshot/types.js';
import type { Idiom } from './idioms.js';
import type { RedirectForm } from './redirects.js';

/** How this project would write a fix. */
export interface Style {
  idiom: Idiom;
  redirects: RedirectForm;
}

const FORMS: Record<string, RedirectForm> = {
  vercel: 'vercel',
  netlify: 'redirects-file',
  cloudflare: 'redirects-file',
  nginx: 'nginx',
  apache: 'apache',
};

/** From the checkout if there is one, and from the host that answered. */
export function styleOf(project: Project | undefined, sites: (SiteFacts | undefined)[]): Style {
  const framework = project?.framework;
  const usesPages =
    framework === 'next' && !project?.has('app', 'src/app') && project?.has('pages', 'src/pages');
  const platform = project?.host ?? sites.find((site) => site?.platform)?.platform;
  const ownForm = framework === 'hugo' || framework === 'jekyll' ? framework : undefined;
  const hostForm = framework === 'next' ? 'next' : FORMS[platform ?? ''];
  return {
    idiom: usesPages ? 'next-pages' : (framework ?? 'html'),
    redirects: hostForm ?? ownForm ?? (platform === 'github-pages' ? 'refresh' : 'redirects-file'),
  };
}
