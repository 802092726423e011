import { describeFileError } from '../util/file-error.js';
import { EXIT } from './exit-codes.js';

interface Stream {
  isTTY?: boolean;
  write(text: string): unknown;
}

const REDRAW_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

export function wantsColor(stream: Stream, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return !['0', 'false'].includes(env.FORCE_COLOR);
  return stream.isTTY === true && env.TERM !== 'dumb';
}

/**
 * Ignores a pipe that closes early, as with `head`. Any other failure to write to stdout is
 * reported as an error.
 */
export function handleOutputErrors(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || error.code === 'ECONNRESET') return;
    process.stderr.write(`crawlgate: Cannot write to stdout: ${describeFileError(error)}.\n`);
    process.once('exit', () => (process.exitCode = EXIT.noAudit));
  });
}

export interface ProgressLine {
  update: (progress: { done: number; total: number; side: 'baseline' | 'site' | 'vitals' }) => void;
  clear: () => void;
}

/**
 * A progress line that updates in place. It writes nothing if the stream is not a terminal that
 * supports this.
 */
export function progressLine(stream: Stream, env = process.env): ProgressLine {
  const isLive = stream.isTTY === true && env.TERM !== 'dumb';
  let drawnAt: number | undefined;
  return {
    update({ done, total, side }) {
      const now = performance.now();
      if (!isLive || (drawnAt !== undefined && now - drawnAt < REDRAW_MS)) return;
      drawnAt = now;
      const doing = side === 'vitals' ? 'Measuring vitals' : `Crawling the ${side}`;
      stream.write(`${CLEAR_LINE}${doing}: ${done}/${total}`);
    },
    clear() {
      if (drawnAt !== undefined) stream.write(CLEAR_LINE);
      drawnAt = undefined;
    },
  };
}
