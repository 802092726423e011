import { copyString } from '../../util/strings.js';

export const BOTS = [
  ...['Googlebot', 'Bingbot', 'Applebot'],
  ...['GPTBot', 'OAI-SearchBot', 'ChatGPT-User', 'ClaudeBot', 'Claude-SearchBot', 'Claude-User'],
  ...['PerplexityBot', 'Perplexity-User', 'Meta-ExternalAgent', 'Meta-ExternalFetcher'],
  ...['Amazonbot', 'Amzn-SearchBot', 'CCBot', 'Bytespider', 'DuckAssistBot'],
];

/**
 * Every bot's name contains one of these strings. Searching for them is several times faster than
 * searching for the names.
 */
export const BOT_HINT = /bot|use|spi|a-e/gi;

const MAX_REMEMBERED_LENGTH = 500;

/** Returns a function that finds which of these bots a user agent names, if any. */
export function botMatcher(names: string[]): (agent: string) => string | undefined {
  // Other fetchers describe themselves as "like Googlebot".
  const pattern = new RegExp(`(?<!like )\\b(?:${names.join('|')})\\b`, 'i');
  // The cache is indexed by the user agent's length, because comparing a long string is much faster
  // than hashing it.
  const recent: { agent: string; bot: string | undefined }[] = [];
  return (agent) => {
    const known = recent[agent.length];
    if (known?.agent === agent) return known.bot;
    const found = pattern.exec(agent)?.[0].toLowerCase();
    const bot = found && names.find((name) => name.toLowerCase() === found);
    if (bot && agent.length < MAX_REMEMBERED_LENGTH)
      recent[agent.length] = { agent: copyString(agent), bot };
    return bot;
  };
}
