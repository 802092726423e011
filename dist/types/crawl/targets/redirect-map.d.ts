/** Each is an absolute URL, or a path that starts with a slash. */
export interface MapRow {
    from: string;
    to?: string;
}
/** Reads a URL list, with the targets that a second column expects. */
export declare function parseRedirectMap(text: string, name: string): MapRow[];
