import { jsonPieces } from '../util/json-pieces.js';

// JSON.stringify does not escape these control characters, and a terminal would interpret them.
const UNESCAPED_CONTROLS = /[\u007F-\u009F\u2028-\u202E\u2066-\u2069]/g;

export function* renderJsonPieces(report: object): Generator<string> {
  for (const piece of jsonPieces(report, 2)) {
    yield piece.replace(
      UNESCAPED_CONTROLS,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  }
  yield '\n';
}

export function renderJson(report: object): string {
  return [...renderJsonPieces(report)].join('');
}
