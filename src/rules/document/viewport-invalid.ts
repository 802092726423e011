import { metaTag } from '../../page/markup.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

/** A fixed width up to this still fits a phone. */
const PHONE_WIDTH = 480;

function fitsPhones(viewport: string): boolean {
  const setting = (name: string): string | undefined =>
    new RegExp(`(?:^|[\\s,;])${name}\\s*=\\s*([^\\s,;]+)`).exec(viewport.toLowerCase())?.[1];
  const width = setting('width');
  if (width === 'device-width') return true;
  const pixels = parseFloat(width ?? '');
  // Without a usable width, a browser derives one from the scale.
  return pixels > 0 ? pixels <= PHONE_WIDTH : parseFloat(setting('initial-scale') ?? '') > 0;
}

export default defineRule({
  id: 'viewport-invalid',
  category: 'document',
  severity: 'warning',
  title: 'Viewport does not fit phones',
  why: 'Phones show the page at desktop width, and Google indexes the mobile version of a page.',
  source: SOURCES.specialTags,
  fix: 'Set the viewport to `width=device-width, initial-scale=1`.',
  impact: 5,
  effort: 1,
  escalates: true,
  reads: ['viewport'],
  sourceHints: { topic: 'viewport' },
  scope: 'content',
  check({ html: { viewport }, before }, { report }) {
    if (!viewport || fitsPhones(viewport)) return;
    const recommended = 'width=device-width, initial-scale=1';
    report({
      message: `Viewport ${code(viewport, 60)} does not follow the device’s width`,
      lost: fitsPhones(before?.html?.viewport ?? ''),
      markup: [metaTag('viewport', recommended)],
      evidence: { added: [viewport], replace: { from: viewport, to: recommended } },
    });
  },
  examples: {
    pass: [
      { name: 'only a scale', site: { '/about': { viewport: 'initial-scale=1.0' } } },
      {
        name: 'loose spelling',
        site: { '/about': { viewport: 'Width = Device-Width; maximum-scale=5' } },
      },
    ],
    fail: [
      { name: 'a desktop width', site: { '/about': { viewport: 'width=1024, initial-scale=1' } } },
      { name: 'a typing error', site: { '/about': { viewport: 'width=device_width' } } },
      {
        name: 'a viewport that no longer fits',
        before: { '/a': {} },
        site: { '/a': { viewport: 'width=1200' } },
        severity: 'error',
      },
    ],
  },
});
