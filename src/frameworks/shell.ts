import type { PageFacts } from '../page/facts.js';
import { FRAMEWORKS } from './index.js';

/** Allows for text such as "Loading…" or "Please enable JavaScript". */
const MAX_WORDS = 15;
/**
 * A layout has fewer words than this. More words mean that the content is in an unusual place, such
 * as an unclosed header.
 */
const MAX_OTHER_WORDS = 200;
const MOUNT_POINTS = new Set([
  ...['root', 'app', 'q-app', 'swagger-ui', 'redoc'],
  ...FRAMEWORKS.flatMap(({ mountPoint }) => mountPoint ?? []),
]);

/**
 * Whether the HTML is an empty app shell that JavaScript fills. A gallery, a player or a form also
 * has few words, but is not a shell.
 */
export function isShell(html: PageFacts | undefined): boolean {
  if (!html?.scripted || html.refresh) return false;
  if (html.headings.some(({ level, text }) => level === 1 && text)) return false;
  const { words, otherWords = 0 } = html.content;
  if (words > MAX_WORDS || otherWords > MAX_OTHER_WORDS) return false;
  const showsSomething =
    html.images.filter(({ chrome }) => !chrome).length > 1 ||
    html.assets.some(({ kind }) => kind === 'frame' || kind === 'media') ||
    html.forms.some(({ fields }) => fields.length > 1);
  const awaitsScript = html.streamed ?? html.anchors.some((id) => MOUNT_POINTS.has(id));
  return (
    !showsSomething && (awaitsScript || (words <= 3 && html.images.every(({ chrome }) => chrome)))
  );
}
