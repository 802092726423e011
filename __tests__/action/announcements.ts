// What each host posts on a commit. The shapes follow GitHub API responses from November 2026.

import type { GitHub } from '../support/github/index.js';

const DEPLOY_ID = '6740a1b2c3d4e5f60008a9b0';
const RAILWAY_PROJECT = 'https://railway.com/project/5f0c2d1e-7a44-4b0e-9d3c-0a1b2c3d4e5f';

export const vercel = {
  commitHost: 'shop-k3j9x0q2m-acme.vercel.app',
  branchHost: 'shop-git-feature-1-acme.vercel.app',
  status(github: GitHub, sha: string, state = 'success', project?: string, description?: string) {
    github.addStatus(sha, project ? `Vercel – ${project}` : 'Vercel', state, {
      description:
        description ??
        (state === 'pending' ? 'Vercel is deploying your app' : 'Deployment has completed'),
      target_url: `https://vercel.com/acme/${project ?? 'shop'}/8hGq2mVx41LzTn6cYbKd3RfWe9Pa`,
    });
  },
  comments(github: GitHub, sha: string, host = 'shop-git-feature-1-acme.vercel.app') {
    github.addCheckRun(sha, 'Vercel Preview Comments', 'success', {
      details_url: 'https://vercel.com/github',
      output: {
        summary: `💬 0 unresolved, 0 resolved. [Go to feedback](https://vercel.live/open-feedback/${host}?via=pr-comment-feedback-link)`,
      },
    });
  },
  deployment(github: GitHub, sha: string, name: string, host: string) {
    const url = `https://${host}`;
    const status = { state: 'success', environment_url: url, target_url: url, log_url: url };
    Object.assign(github.addDeployment(sha, name, status), { creator: { login: 'vercel[bot]' } });
  },
};

export const netlify = {
  pullHost: 'deploy-preview-1--shop.netlify.app',
  commitHost: `${DEPLOY_ID}--shop.netlify.app`,
  preview(github: GitHub, sha: string, site = 'shop') {
    const dashboard = `https://app.netlify.com/projects/${site}/deploys/${DEPLOY_ID}`;
    const context = `netlify/${site}/deploy-preview`;
    github.addStatus(sha, context, 'pending', {
      description: 'Deploy Preview processing.',
      target_url: dashboard,
    });
    for (const name of ['Redirect rules', 'Header rules', 'Pages changed'])
      github.addCheckRun(sha, `${name} - ${site}`, 'neutral', { details_url: dashboard });
    github.addStatus(sha, context, 'success', {
      description: 'Deploy Preview ready!',
      target_url: `https://deploy-preview-1--${site}.netlify.app`,
    });
  },
  skip(github: GitHub, sha: string) {
    github.addStatus(sha, 'netlify/shop/deploy-preview', 'success', {
      description: 'Deploy Preview canceled.',
      target_url: `https://app.netlify.com/projects/shop/deploys/${DEPLOY_ID}`,
    });
  },
};

export const cloudflare = {
  pagesHost: '4f2a9c1d.shop.pages.dev',
  workerHost: '9b7e3a50-shop.acme.workers.dev',
  pages(github: GitHub, sha: string, branch: string | null = 'feature-1') {
    const row = (name: string, host: string) =>
      `<tr><td><strong>${name}:</strong></td><td>\n<a href='https://${host}'>https://${host}</a>\n</td></tr>`;
    const rows = [
      `<tr><td><strong>Latest commit:</strong> </td><td>\n<code>${sha.slice(0, 7)}</code>\n</td></tr>`,
      row('Preview URL', cloudflare.pagesHost),
      branch ? row('Branch Preview URL', `${branch}.shop.pages.dev`) : '',
    ];
    const details_url = 'https://dash.cloudflare.com/?to=/0a1b2c/pages/view/shop/4f2a9c1d';
    const summary = `<table>${rows.join('\n')}</table>\n\n[View logs](${details_url})\n`;
    github.addCheckRun(sha, 'Cloudflare Pages', 'success', { details_url, output: { summary } });
  },
  worker(github: GitHub, sha: string, hasPreview = true) {
    const script = 'https://dash.cloudflare.com/0a1b2c/workers/services/view/shop/production';
    const preview = hasPreview ? `Preview URL: https://${cloudflare.workerHost}\n` : '';
    github.addCheckRun(sha, 'Workers Builds: shop', 'success', {
      details_url: `${script}/builds/77c1`,
      output: {
        summary: `Build ID: [77c1](${script}/builds/77c1)\nScript: [shop](${script})\n${preview}`,
      },
    });
  },
};

export const render = {
  hostOf: (service: string) => `${service.replaceAll(' ', '-')}-pr-1.onrender.com`,
  preview(github: GitHub, sha: string, service: string, state = 'success', branch = 'docs/typo') {
    const links = {
      environment_url: `https://${render.hostOf(service)}`,
      log_url: 'https://dashboard.render.com/web/srv-d1a2b3/deploys/dep-c4d5e6',
    };
    const statuses = [...new Set(['in_progress', state])].map((each) => ({
      state: each,
      ...links,
    }));
    const deployment = github.addDeployment(sha, `${branch} - ${service} PR #1`, ...statuses);
    Object.assign(deployment, { ref: branch, transient_environment: true });
  },
};

export const railway = {
  host: 'web-shop-pr-1.up.railway.app',
  dashboard: (environment: string) => `${RAILWAY_PROJECT}?environmentId=id-of-${environment}`,
  status(
    github: GitHub,
    sha: string,
    service: string,
    host: string | null,
    environment = 'shop-pr-1',
    state = 'success',
  ) {
    github.addStatus(sha, `shop - ${service}`, state, {
      description:
        state === 'pending'
          ? 'Railway is deploying the service'
          : `Success${host ? ` - ${host}` : ''}`,
      target_url: `${RAILWAY_PROJECT}/service/${service}?id=3c9d&environmentId=id-of-${environment}`,
    });
  },
  deployment(github: GitHub, sha: string, environment = 'shop-pr-1') {
    const link = railway.dashboard(environment);
    const status = { state: 'success', environment_url: link, log_url: link, target_url: link };
    Object.assign(github.addDeployment(sha, `shop / ${environment}`, status), {
      transient_environment: environment !== 'production',
    });
  },
};
