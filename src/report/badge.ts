import type { Grade, Report } from '../types/report.js';

/** Each colour has a contrast ratio of at least 4.5 against white text. */
const COLORS: Record<Grade, string> = {
  A: '#1a7f37',
  B: '#4d7c0f',
  C: '#946800',
  D: '#bc4c00',
  F: '#cf222e',
};
const LABEL_WIDTH = 38;
const CHARACTER_WIDTH = 7;
const PADDING = 12;

/** Renders the score and grade as an SVG image. It contains no text from a page. */
export function renderBadge({ score, grade }: Report): string {
  const value = `${score} ${grade}`;
  const valueWidth = value.length * CHARACTER_WIDTH + PADDING;
  const width = LABEL_WIDTH + valueWidth;
  const name = `SEO score ${score} of 100, grade ${grade}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" role="img" aria-label="${name}">
  <title>${name}</title>
  <rect width="${width}" height="20" rx="3" fill="${COLORS[grade]}"/>
  <path d="M3 0H${LABEL_WIDTH}V20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="#444c56"/>
  <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11" text-anchor="middle">
    <text x="${LABEL_WIDTH / 2}" y="14">SEO</text>
    <text x="${LABEL_WIDTH + valueWidth / 2}" y="14">${value}</text>
  </g>
</svg>
`;
}
