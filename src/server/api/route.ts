import type { Context } from 'hono';
import type * as z from 'zod';
import { HttpError } from '../errors.js';

export interface Route<Input = unknown> {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** With parameters as `{id}`. */
  path: string;
  summary: string;
  /** The query of a GET, and otherwise the JSON body. */
  input?: z.ZodType<Input>;
  output?: z.ZodType;
  status?: 201 | 202 | 204;
  /** It needs no key. */
  open?: true;
  /** Gives what to send as JSON, or a response of its own. */
  handle(input: Input, context: Context): unknown;
}

/** Gives `handle` the type of its input. */
export function route<Input>(definition: Route<Input>): Route {
  return definition;
}

/** `urls[3]`, or `body` for the whole. */
export function fieldOf(issue: z.core.$ZodIssue): string {
  const path = issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : issue.path;
  return path.map((key) => (typeof key === 'number' ? `[${key}]` : String(key))).join('') || 'body';
}

export async function jsonBody({ req }: Context): Promise<unknown> {
  const text = await req.text();
  try {
    return JSON.parse(text);
  } catch {
    throw new HttpError(422, 'body must be valid JSON.', 'body');
  }
}

export function parsed<T>(schema: z.ZodType<T>, given: unknown): T {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const [issue] = result.error.issues as [z.core.$ZodIssue];
  throw new HttpError(422, `${fieldOf(issue)} ${issue.message}`, fieldOf(issue));
}

export async function respond(definition: Route, context: Context): Promise<Response> {
  const { method, input, status = 200 } = definition;
  const given =
    input && parsed(input, method === 'get' ? context.req.query() : await jsonBody(context));
  const result = await definition.handle(given, context);
  if (result instanceof Response) return result;
  return status === 204 ? context.body(null, status) : context.json(result, status);
}
