export interface UrlCount {
    /** The path and query, as they appear in the log. */
    path: string;
    requests: number;
}
export interface BotSummary {
    name: string;
    requests: number;
    statuses: Record<string, number>;
}
export interface LogReport {
    lines: number;
    /** The number of lines in an unknown format. */
    skippedLines: number;
    botRequests: number;
    /** The first and last day with a bot request, in the log's time zone. */
    from: string | null;
    to: string | null;
    requestsPerDay: number;
    days: {
        day: string;
        requests: number;
    }[];
    bots: BotSummary[];
    statuses: Record<string, number>;
    distinctUrls: number;
    mostCrawled: UrlCount[];
    notFound: UrlCount[];
    serverErrors: UrlCount[];
    /** The number of URLs, grouped by how many times each was fetched. */
    frequency: Record<'1' | '2-5' | '6-20' | 'over 20', number>;
    /** `reason` is `no success`, or the name of a low-value pattern. */
    waste: (UrlCount & {
        reason: string;
    })[];
    wasteByReason: {
        reason: string;
        urls: number;
        requests: number;
    }[];
    wastedRequests: number;
    /** Indexable pages that no bot visited. Present only if a snapshot was given. */
    unvisited?: string[];
    /** Crawled pages that the site no longer links to. Present only if a snapshot was given. */
    unlinked?: UrlCount[];
    notes: string[];
}
