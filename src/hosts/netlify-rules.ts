import * as z from 'zod';
import { readStructured } from '../input/structured-file.js';
import type { TextFile } from '../input/text-file.js';
import { linesOf, type HeaderRule } from './redirects-file.js';
import type { SkippedRule } from './routing.js';

// Reads Netlify's redirects and headers from `_redirects` and `netlify.toml`.

export interface NetlifyRedirect {
  from: string;
  /** Query parameters that the request must have. A value may be a `:name`. */
  query: Record<string, string>;
  to: string;
  status: number;
  /** The rule applies even if a file exists at the path. */
  force: boolean;
  /** The rule depends on the visitor's country, language, role or cookies. */
  hasConditions: boolean;
  file: string;
  line: number;
}

const text = z.string().optional();
const table = z.record(z.string(), z.unknown()).optional();
const schema = z.object({
  build: z
    .object({
      base: text,
      publish: text,
      processing: z
        .object({ html: z.object({ pretty_urls: z.boolean().optional() }).optional() })
        .optional(),
    })
    .optional(),
  edge_functions: z.array(z.unknown()).optional(),
  redirects: z
    .array(
      z.object({
        ...{ from: text, origin: text, to: text, destination: text },
        ...{ query: table, params: table, parameters: table, conditions: table },
        status: z.union([z.number(), z.string()]).optional(),
        force: z.boolean().optional(),
      }),
    )
    .default([]),
  headers: z
    .array(
      z.object({ for: z.string(), values: z.record(z.string(), z.coerce.string()).default({}) }),
    )
    .default([]),
});

export interface NetlifyConfig {
  outputFolder?: string;
  hasPrettyUrls: boolean;
  redirects: (NetlifyRedirect | SkippedRule)[];
  headers: HeaderRule[];
  skipped: SkippedRule[];
}

export function readNetlifyConfig(source: TextFile): NetlifyConfig {
  const parsed = readStructured(source, 'toml', schema);
  const { build, redirects, headers, edge_functions: edgeFunctions } = parsed.value;
  const file = source.name;
  return {
    outputFolder: build?.publish && `${build.base ?? '.'}/${build.publish}`.replace(/^\/+/, ''),
    hasPrettyUrls: build?.processing?.html?.pretty_urls !== false,
    redirects: redirects.map((rule, index) => {
      const query = Object.entries(rule.query ?? rule.params ?? rule.parameters ?? {});
      return checked({
        from: rule.from ?? rule.origin ?? '',
        query: Object.fromEntries(query.map(([name, value]) => [name, String(value)])),
        to: rule.to ?? rule.destination ?? '',
        status: Number.parseInt(String(rule.status ?? 301)),
        force: rule.force ?? false,
        hasConditions: Object.keys(rule.conditions ?? {}).length > 0,
        ...{ file, line: parsed.lineOf('redirects', index) },
      });
    }),
    headers: headers.map((rule, index) => ({
      pattern: rule.for.trim(),
      set: new Map(
        Object.entries(rule.values).map(([name, value]) => [
          name.trim().toLowerCase(),
          value.trim().replace(/\s*,\s*/g, ', '),
        ]),
      ),
      unset: [],
      ...{ file, line: parsed.lineOf('headers', index) },
    })),
    skipped: edgeFunctions
      ? [
          {
            file,
            line: parsed.lineOf('edge_functions'),
            reason: 'crawlgate runs no edge functions',
          },
        ]
      : [],
  };
}

/** A line is `from [name=value…] to [status[!]] [Condition=value…]`. */
export function parseNetlifyRedirects(
  source: TextFile | undefined,
): (NetlifyRedirect | SkippedRule)[] {
  return linesOf(source).map(({ text: written, file, line }) => {
    const [from = '', ...rest] = written.replace(/\s#.*/, '').trim().split(/\s+/);
    const hasDestination = !/^\d/.test(rest[0] ?? '');
    const at = hasDestination ? rest.findIndex((word) => /^(?:\/|https?:\/\/)/.test(word)) : -1;
    const [status = '301', ...conditions] = rest.slice(at + 1);
    const query = rest.slice(0, Math.max(at, 0)).map((pair): [string, string] => {
      const [name = '', value = ''] = pair.split('=');
      return [name, value];
    });
    return checked({
      from,
      query: Object.fromEntries(query),
      to: rest[at] ?? '',
      status: Number.parseInt(status),
      force: status.endsWith('!'),
      hasConditions: conditions.some((each) => !/^Sign(?:ed)?=/i.test(each)),
      ...{ file, line },
    });
  });
}

function checked(rule: NetlifyRedirect): NetlifyRedirect | SkippedRule {
  const { from, status, file, line } = rule;
  // `/app/* 200` serves each path from itself.
  const to =
    rule.to || (status === 200 && from.endsWith('/*') ? from.replace(/\*$/, ':splat') : '');
  const skip = (reason: string): SkippedRule => ({ file, line, reason });
  if (!from || !to)
    return skip('Netlify expects a source, then a destination that is a path or a URL');
  if (!(status >= 200 && status < 600)) return skip('its status is not valid');
  if (from.startsWith('/.netlify')) return skip('Netlify does not allow a source in `/.netlify`');
  if (rule.hasConditions)
    return skip('it depends on the visitor’s country, language, role or cookies');
  return { ...rule, to };
}
