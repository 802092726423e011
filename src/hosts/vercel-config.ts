import { getTransformedRoutes } from '@vercel/routing-utils';
import * as z from 'zod';
import { readStructured, unreadable } from '../input/structured-file.js';
import type { TextFile } from '../input/text-file.js';
import { messageOf } from '../util/errors.js';

// Reads `vercel.json`, and has Vercel's own library turn its rules into routes.

const condition = z.object({
  type: z.string(),
  key: z.string().optional(),
  value: z.unknown().optional(),
});
const conditions = { has: z.array(condition).optional(), missing: z.array(condition).optional() };
const rule = z.looseObject({ source: z.string(), ...conditions });
const route = z.looseObject({
  ...conditions,
  src: z.string().optional(),
  dest: z.string().optional(),
  status: z.number().optional(),
  headers: z.record(z.string(), z.string()).optional(),
  methods: z.array(z.string()).optional(),
  continue: z.boolean().optional(),
  check: z.boolean().optional(),
  handle: z.string().optional(),
});
const schema = z.object({
  outputDirectory: z.string().nullish(),
  cleanUrls: z.boolean().optional(),
  trailingSlash: z.boolean().optional(),
  bulkRedirectsPath: z.string().optional(),
  routes: z.array(route).default([]),
  redirects: z.array(rule.extend({ destination: z.string() })).default([]),
  headers: z
    .array(rule.extend({ headers: z.array(z.object({ key: z.string(), value: z.string() })) }))
    .default([]),
  rewrites: z.array(rule.extend({ destination: z.union([z.string(), z.object({})]) })).default([]),
});

export type Condition = z.infer<typeof condition>;
export type VercelRoute = z.infer<typeof route> & { line: number };

export interface VercelConfig extends Pick<
  z.infer<typeof schema>,
  'outputDirectory' | 'cleanUrls' | 'bulkRedirectsPath'
> {
  /** The routes for `cleanUrls` and `trailingSlash`. They come first. */
  urlRoutes: VercelRoute[];
  /** The project's rules, in the order in which Vercel applies them. */
  routes: VercelRoute[];
}

export function readVercelConfig(file: TextFile): VercelConfig {
  const parsed = readStructured(file, 'json', schema);
  const { cleanUrls, trailingSlash } = parsed.value;
  const convert = (config: object, line: number): VercelRoute[] => {
    try {
      const { routes, error } = quietly(() => getTransformedRoutes(config));
      if (error) throw new Error(error.message.replace(' at index 0', ''));
      return (routes ?? []).map((each) => ({ ...(each as z.infer<typeof route>), line }));
    } catch (error) {
      throw unreadable(file, line, messageOf(error));
    }
  };
  // Each rule is converted alone, so that its route keeps its line.
  const routes = (['routes', 'redirects', 'headers', 'rewrites'] as const).flatMap((key) =>
    parsed.value[key].flatMap((each, index) =>
      convert({ [key]: [each] }, parsed.lineOf(key, index)),
    ),
  );
  return { ...parsed.value, urlRoutes: convert({ cleanUrls, trailingSlash }, 1), routes };
}

/** The library prints a diagnostic for many valid patterns, and has no option to turn that off. */
function quietly<T>(work: () => T): T {
  const { error } = console;
  console.error = (): void => undefined;
  try {
    return work();
  } finally {
    console.error = error;
  }
}
