import { detach } from '../../page/strings.js';

export const BOTS = [
  ...['Googlebot', 'Bingbot', 'Applebot'],
  ...['GPTBot', 'OAI-SearchBot', 'ChatGPT-User', 'ClaudeBot', 'Claude-SearchBot', 'Claude-User'],
  ...['PerplexityBot', 'Perplexity-User', 'Meta-ExternalAgent', 'Meta-ExternalFetcher'],
  ...['Amazonbot', 'Amzn-SearchBot', 'CCBot', 'Bytespider', 'DuckAssistBot'],
];

const MAX_REMEMBERED = 20_000;

/** Tells which of these bots a user agent names, if any. */
export function botMatcher(names: string[]): (agent: string) => string | null {
  // Other fetchers describe themselves as "like Googlebot".
  const pattern = new RegExp(`(?<!like )\\b(?:${names.join('|')})\\b`, 'i');
  const known = new Map<string, string | null>();
  return (agent) => {
    let bot = known.get(agent);
    if (bot !== undefined) return bot;
    const found = pattern.exec(agent)?.[0].toLowerCase();
    bot = names.find((name) => name.toLowerCase() === found) ?? null;
    if (known.size >= MAX_REMEMBERED) known.clear();
    if (agent.length < 500) known.set(detach(agent), bot);
    return bot;
  };
}
