/** No audit could be made. The message is one sentence for the user, shown without a stack. */
export class AuditError extends Error {
  override name = 'AuditError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
