export interface UrlCount {
    /** With its query, as the log has it. */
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
    /** Lines in no known format. */
    skippedLines: number;
    botRequests: number;
    /** The first and last day with a bot's request, as the log dates them. */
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
    /** How many URLs were fetched so often. */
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
    /** With a snapshot: indexable pages that no bot visited. */
    unvisited?: string[];
    /** With a snapshot: crawled pages that the site no longer links to. */
    unlinked?: UrlCount[];
    notes: string[];
}
