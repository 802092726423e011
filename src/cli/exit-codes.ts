export const EXIT = { passed: 0, failed: 1, noAudit: 2 } as const;
