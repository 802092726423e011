/** What a host says about its build of one commit, in any of the ways that hosts say it. */
export interface Announcement {
  /** The environment, the status's context or the check's name. */
  name: string;
  /** Which of the repository's sites it is, where the host tells. */
  project?: string;
  state: 'pending' | 'ready' | 'failed' | 'skipped';
  url?: string;
  /** Undefined when the host does not tell. */
  production?: boolean;
}

/** By the whole name or a whole word of it, so that `web` does not also select `web-admin`. */
export function isSelected({ name, project }: Announcement, selector: string): boolean {
  const spellings = [name, project, ...name.split(/[\s/:()]+/)];
  return !selector || spellings.some((each) => each?.toLowerCase() === selector.toLowerCase());
}
