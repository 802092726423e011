export interface Command {
  name: string;
  properties: Record<string, string>;
  message: string;
}

const unescape = (text: string) =>
  text.replace(/%(0D|0A|3A|2C|25)/g, (escape) => decodeURIComponent(escape));

/** Reads a line as the runner does: `::name::` after any blanks, or `##[name]` anywhere. */
function parseCommand(line: string): Command | undefined {
  const found =
    /^[\s\u0085]*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ??
    /##\[([\w-]+)(?: (.*?))?\](.*)$/s.exec(line);
  if (!found) return undefined;
  const [, name, properties = '', message] = found;
  const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)];
  return {
    name,
    properties: Object.fromEntries(pairs.map(([, key, value]) => [key, unescape(value)])),
    message: unescape(message),
  };
}

/** Splits a step's output into its commands and the lines that a reader sees unfolded. */
export function parseLog(output: string) {
  const commands: Command[] = [];
  const visible: string[] = [];
  let folded = false;
  for (const line of output.split(/\r\n|\r|\n/)) {
    const command = parseCommand(line);
    if (command) commands.push(command);
    else if (line && !folded) visible.push(line);
    if (command?.name === 'group') folded = true;
    if (command?.name === 'endgroup') folded = false;
  }
  return { commands, visible };
}

export function parseOutputs(file: string): Record<string, string> {
  const entries = file.matchAll(/^(.+?)<<(.+)\r?\n([^]*?)\r?\n\2$/gm);
  return Object.fromEntries([...entries].map(([, name, , value]) => [name, value]));
}
