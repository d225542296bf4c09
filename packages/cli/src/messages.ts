// What the command says on standard error: always one line, with nothing that could steer a terminal.

const warned = new Set<string>();

export function say(message: string): void {
  const line = message.replace(/^(error|samestream): /, '').replace(/[\s\p{Cc}]+/gu, ' ');
  process.stderr.write(`samestream: ${line.trim()}\n`);
}

export function warn(message: string): void {
  if (!warned.has(message)) say(`warning: ${message}`);
  warned.add(message);
}

/** A user's text, short enough for a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
