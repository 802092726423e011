import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { pullRequest } from '../support/github/index.js';
import { serve } from '../support/site.js';
import { audit, untitled, withBaseline } from './fixtures.js';

test('a failed gate goes to the webhook, whose URL is masked and whose refusal only warns', async () => {
  const bodies: string[] = [];
  const receiver = await serve(async (request, response) => {
    bodies.push(await text(request));
    response.writeHead(403).end();
  });
  const webhook = `${receiver.url}s3cret`;
  const github = await withBaseline();
  const step = await audit(github, pullRequest(github), {
    files: untitled,
    with: { webhook, 'webhook-format': 'slack' },
  });
  expect(bodies).toEqual([expect.stringMatching(/\/pricing\/.*\/actions\/runs\/\d+\|Full report/)]);
  expect(step).toMatchObject({
    outputs: { verdict: 'fail' },
    warnings: [expect.stringContaining('it responded with 403')],
    masks: expect.arrayContaining([webhook]),
  });
  expect([github.comments[0].body, step.summary, ...step.visible].join()).not.toContain('s3cret');
});
