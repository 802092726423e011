import * as z from 'zod';
import { VERSION } from '../../util/version.js';
import type { Route } from './route.js';
import { problem } from './schemas.js';

function shapeOf(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  const { $schema, ...shape } = z.toJSONSchema(schema, { io, unrepresentable: 'any' });
  return shape;
}

function asJson(schema: z.ZodType, io: 'input' | 'output'): object {
  return { content: { 'application/json': { schema: shapeOf(schema, io) } } };
}

function operationOf({
  method,
  path,
  summary,
  input,
  output,
  status = 200 as never,
  open,
}: Route): object {
  const { properties = {}, required = [] } =
    input && method === 'get' ? shapeOf(input, 'input') : {};
  return {
    summary,
    ...(open && { security: [] }),
    parameters: [
      ...Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => ({
        name,
        in: 'path',
        required: true,
        schema: { type: 'string' },
      })),
      ...Object.entries(properties).map(([name, schema]) => ({
        name,
        in: 'query',
        required: required.includes(name),
        schema,
      })),
    ],
    ...(input &&
      method !== 'get' && { requestBody: { required: true, ...asJson(input, 'input') } }),
    responses: {
      [status]: { description: 'Done.', ...(output && asJson(output, 'output')) },
      default: {
        description: 'The request was rejected or failed. Invalid input returns 422, with `field`.',
        ...asJson(problem, 'output'),
      },
    },
  };
}

export function openApiDocument(routes: Route[]): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) (paths[route.path] ??= {})[route.method] = operationOf(route);
  return {
    openapi: '3.1.0',
    info: { title: 'crawlgate', version: VERSION },
    paths,
    security: [{ key: [] }, { bearer: [] }, {}],
    components: {
      securitySchemes: {
        key: { type: 'apiKey', in: 'header', name: 'X-Api-Key' },
        bearer: { type: 'http', scheme: 'bearer' },
      },
    },
  };
}
