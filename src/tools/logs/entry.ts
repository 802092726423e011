export interface Entry {
  agent: string;
  status: number;
  /** The request line or its target, as it appears in the log. */
  request: string;
  /** The time, as it appears in the log. */
  time: unknown;
}

export const EXPECTED_FORMAT =
  'the combined format, which ends in the user agent, as in 203.0.113.7 - - [31/Jan/2030:12:00:00 +0000] "GET /page HTTP/1.1" 200 512 "-" "Googlebot/2.1", or a JSON object with a path, a status and a user agent on each line';

const QUOTED = String.raw`[^"\\]*(?:\\.[^"\\]*)*`;
/** Ignores anything before the time, such as a virtual host or forwarded addresses. */
const COMBINED = new RegExp(
  String.raw` \[(\d[^\]]{8,35})\] "(${QUOTED})" (\d{3}) \S+ "${QUOTED}" "(${QUOTED})"`,
);

/**
 * The names of each field in the JSON logs of nginx, Apache, Caddy, Traefik, Cloudflare, Vercel and
 * cloud providers.
 */
const NAMES: Record<keyof Entry, string[]> = {
  agent: [
    'httpuseragent',
    'useragent',
    'clientrequestuseragent',
    'requestuseragent',
    'csuseragent',
    'agent',
    'ua',
  ],
  status: [
    'status',
    'statuscode',
    'edgeresponsestatus',
    'downstreamstatus',
    'responsestatus',
    'scstatus',
  ],
  request: [
    'requesturi',
    'clientrequesturi',
    'requesturl',
    'requestpath',
    'request',
    'url',
    'uri',
    'path',
    'csuristem',
  ],
  time: [
    'timeiso8601',
    'timestamp',
    'time',
    'timelocal',
    'ts',
    'edgestarttimestamp',
    'startutc',
    'date',
  ],
};
const PLAIN_REQUEST = /^[A-Z]+ (\/[!-[\]-~]*) HTTP/;
const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';

/** Returns undefined if the line's format is unknown. */
export function parseLine(line: string): Entry | undefined {
  if (line.includes('{') && /^(?:\xef\xbb\xbf)?\s*\{/.test(line)) return parseJson(line);
  const match = COMBINED.exec(line);
  return match
    ? { time: match[1], request: match[2] ?? '', status: Number(match[3]), agent: match[4] ?? '' }
    : undefined;
}

function parseJson(line: string): Entry | undefined {
  const fields = new Map<string, string | number>();
  const gather = (object: object, depth: number): void => {
    for (const [key, held] of Object.entries(object) as [string, unknown][]) {
      const value: unknown = Array.isArray(held) ? held[0] : held;
      const name = key.toLowerCase().replace(/[^a-z\d]/g, '');
      if (typeof value === 'string' || typeof value === 'number')
        fields.set(name, fields.get(name) ?? value);
      else if (typeof value === 'object' && value !== null && depth < 3) gather(value, depth + 1);
    }
  };
  try {
    gather(
      JSON.parse(Buffer.from(line.slice(line.indexOf('{')), 'latin1').toString()) as object,
      0,
    );
  } catch {
    return undefined;
  }
  const [agent, status, request, time] = (['agent', 'status', 'request', 'time'] as const).map(
    (field) => fields.get(NAMES[field].find((name) => fields.has(name)) ?? ''),
  );
  // Docker wraps each line that a server prints in a JSON object, under `log`.
  const wrapped = fields.get('log');
  if (status === undefined && typeof wrapped === 'string') return parseLine(bytesOf(wrapped));
  if (typeof request !== 'string' || !/^\d{3}$/.test(String(status))) return undefined;
  return { agent: String(agent ?? ''), status: Number(status), request: bytesOf(request), time };
}

function bytesOf(text: string): string {
  return Buffer.from(text).toString('latin1');
}

/** Returns the percent-encoded path and query, or undefined if the request has no path. */
export function pathOf({ request }: Entry): string | undefined {
  const plain = PLAIN_REQUEST.exec(request)?.[1];
  if (plain) return plain;
  const target = /^(?:[A-Z]+ +)?(?:https?:\/\/[^/\s]*(?=\/))?(\/.*?)(?: HTTP\/[\d.]+)?$/s.exec(
    request,
  )?.[1];
  if (!target) return undefined;
  // Servers write a non-ASCII byte as \xNN. A raw byte in the line is one Latin-1 character.
  return target
    .replace(/\\x([\da-f]{2})/gi, (_, hex: string) => `%${hex.toUpperCase()}`)
    .replace(
      /[^!-~]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
    );
}

/** Returns the day, such as 2030-01-31, in the log's time zone. A Unix time is read as UTC. */
export function dayOf({ time }: Entry): string | undefined {
  const text = String(time);
  if (text[2] === '/') {
    const month = MONTHS.indexOf(text.slice(3, 6)) / 3 + 1;
    const day = `${text.slice(7, 11)}-${String(month).padStart(2, '0')}-${text.slice(0, 2)}`;
    return Number.isInteger(month) ? day : undefined;
  }
  if (/^\d{4}-\d\d-\d\d/.test(text)) return text.slice(0, 10);
  // A Unix time may be in seconds, milliseconds or nanoseconds. The first ten digits are always the
  // seconds.
  const seconds = /^\d{10}/.exec(text)?.[0];
  return seconds && new Date(Number(seconds) * 1000).toISOString().slice(0, 10);
}
