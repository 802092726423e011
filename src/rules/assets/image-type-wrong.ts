import type { Site } from '../../site/site.js';
import type { Ref } from '../../url/ref.js';
import { code } from '../../util/words.js';
import { fileAt, fileFailure, stableNameOf, type FileFact } from '../loaded-files.js';
import { defineRule } from '../rule.js';

const SVG = 'image/svg+xml';
const LOGO = { body: '<img src="/logo.svg" alt="Acme" width="90" height="30">' };
const AS_DOWNLOAD = { raw: '<svg/>', headers: { 'content-type': 'binary/octet-stream' } };

/**
 * Only an SVG needs the right content type. Browsers detect other image formats from their bytes.
 */
function hasWrongType(target: Ref, site: Site<'type' | FileFact>): boolean {
  const file = /^[^?]*\.svg(?:\?|$)/i.test(target) ? fileAt(target, site) : undefined;
  return file !== undefined && !file.type?.startsWith('image/') && !fileFailure(target, site);
}

export default defineRule({
  id: 'image-type-wrong',
  category: 'assets',
  severity: 'warning',
  escalates: true,
  title: 'SVG image is served with the wrong type',
  why: 'Browsers show an SVG image only if it is served as `image/svg+xml`.',
  source: 'https://mimesniff.spec.whatwg.org/#sniffing-in-an-image-context',
  fix: 'Serve the file with `Content-Type: image/svg+xml`.',
  impact: 5,
  effort: 2,
  travels: true,
  reads: ['doctype', 'images', 'titles', 'type'],
  scope: 'html',
  check({ html, before }, { site, report }) {
    for (const { target } of html.images) {
      if (!target || !hasWrongType(target, site)) continue;
      const subject = stableNameOf(target, site);
      const earlier = before?.html?.images.find(
        (image) => image.target && stableNameOf(image.target, site) === subject,
      );
      report({
        message: `Image ${code(target)} is not served as ${code(SVG)}, so browsers do not show it`,
        subject,
        target,
        group: '',
        lost: site.before && fileAt(earlier?.target, site.before)?.type === SVG,
      });
    }
  },
  examples: {
    pass: [{ name: 'an SVG with its own type', site: { '/a': LOGO, '/logo.svg': '<svg/>' } }],
    fail: [
      { name: 'an SVG served as a download', site: { '/a': LOGO, '/logo.svg': AS_DOWNLOAD } },
      {
        name: 'an SVG that has lost its type',
        before: { '/a': LOGO, '/logo.svg': '<svg/>' },
        site: { '/a': LOGO, '/logo.svg': AS_DOWNLOAD },
        severity: 'error',
      },
    ],
  },
});
