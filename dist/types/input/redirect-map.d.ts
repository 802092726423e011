/** `from` and `to` are each an absolute URL, or a path that starts with a slash. */
export interface RedirectMapRow {
    from: string;
    to?: string;
}
/** Parses a URL list. An optional second column holds the expected redirect targets. */
export declare function parseRedirectMap(text: string, name: string): RedirectMapRow[];
