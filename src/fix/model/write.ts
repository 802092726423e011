import type { Assessment } from '../../compare/assess.js';
import type { Options } from '../../config/types.js';
import { code, count } from '../../config/words.js';
import { isLoopback } from '../../crawl/site/hosts.js';
import type { RuleBook } from '../../rules/settings.js';
import { readReply, Reviewer } from './replies.js';
import { INSTRUCTIONS, promptOf, requestsFor } from './requests.js';

const BATCH = 10;
const KEPT = 'the built-in fixes are shown';

/** Each vendor's endpoint for OpenAI's protocol, by how its models' names begin. */
const ENDPOINTS: [RegExp, string][] = [
  [/^gemini-/, 'https://generativelanguage.googleapis.com/v1beta/openai/'],
  [/^claude-/, 'https://api.anthropic.com/v1/'],
  [/^(?:gpt-(?!oss)|o\d)/, 'https://api.openai.com/v1/'],
];

/** Undefined for a name of no known vendor: a guess would send the key to a stranger. */
export function endpointOf(model: string): string | undefined {
  return ENDPOINTS.find(([name]) => name.test(model))?.[1];
}

/** A vendor's own variable is not read: it may be there for something else. */
export function modelKeyOf({ modelKey }: Pick<Options, 'modelKey'>): string | undefined {
  return modelKey ?? (process.env.CRAWLGATE_MODEL_KEY?.trim() || undefined);
}

export function obstacleTo(
  url: string,
  key: string | undefined,
  isOwnUrl: boolean,
): string | undefined {
  if (!key) return isOwnUrl ? undefined : 'neither `model-key` nor `CRAWLGATE_MODEL_KEY` is set';
  const isExposed = url.startsWith('http:') && !isLoopback(new URL(url));
  return isExposed ? '`model-url` is not https, which would expose the key' : undefined;
}

/** Sets `written` on the new findings that a model wrote fit text for. Returns notes, and never throws. */
export async function writeWithModel(
  { findings, site }: Assessment,
  book: RuleBook,
  options: Options,
  signal?: AbortSignal,
): Promise<string[]> {
  const { model, modelUrl, modelLimit, timeout } = options;
  if (!model)
    return options.modelKey
      ? ['`model-key` is set but `model` is not, so no model was asked.']
      : [];
  const wanted = requestsFor(findings, site, book);
  if (wanted.length === 0 || signal?.aborted) return [];
  const name = code(model);
  const url = modelUrl ?? endpointOf(model);
  const key = modelKeyOf(options);
  const obstacle = url ? obstacleTo(url, key, url === modelUrl) : 'it needs a `model-url`';
  if (!url || obstacle) return [`The model ${name} was not asked: ${obstacle}.`];

  const { ask } = await import('./client.js');
  const requests = wanted.slice(0, modelLimit);
  const reviewer = new Reviewer(site);
  const notes: string[] = [];
  let unfit = 0;
  for (let start = 0; start < requests.length; start += BATCH) {
    const batch = requests.slice(start, start + BATCH);
    const answer = await ask({ model, url, key, timeout }, INSTRUCTIONS, promptOf(batch), signal);
    const texts = 'reply' in answer ? readReply(answer.reply) : undefined;
    if (!texts) {
      const failure = 'failure' in answer ? answer.failure : 'gave a reply that could not be read';
      notes.push(`The model ${name} ${failure}, so ${KEPT}${start > 0 ? ' for the rest' : ''}.`);
      break;
    }
    for (const [index, request] of batch.entries()) {
      const text = texts.get(index + 1);
      const tag =
        key && typeof text === 'string' && text.includes(key)
          ? undefined
          : reviewer.accept(request, text);
      if (tag) for (const finding of request.findings) finding.written = { markup: [tag], model };
      else unfit++;
    }
  }
  if (unfit > 0)
    notes.push(
      `The model ${name} wrote nothing usable for ${count(unfit, 'text')}, so ${KEPT} there.`,
    );
  if (wanted.length > requests.length)
    notes.push(
      `${count(wanted.length, 'text')} could be written, and \`model-limit\` allows ${modelLimit}.`,
    );
  return notes;
}
