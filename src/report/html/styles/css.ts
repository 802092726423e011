/** Prettier parses and formats a template with this tag as a style sheet. */
export const css = String.raw;
