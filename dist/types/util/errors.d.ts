/** No audit could be made. The message is one sentence for the user, shown without a stack. */
export declare class AuditError extends Error {
    name: string;
}
export declare function messageOf(error: unknown): string;
