export interface Pull {
  number: number;
  head: string;
  baseBranch: string;
  fromFork: boolean;
  labels: string[];
}

interface Side {
  sha: string;
  ref: string;
  /** Null once a fork is deleted. */
  repo: { id: number } | null;
}

/** The pull request fields that both event payloads and API responses have. */
export interface PullData {
  number: number;
  head: Side;
  base: Side;
  labels?: { name: string }[];
}

export function toPull({ number, head, base, labels = [] }: PullData): Pull {
  return {
    number,
    head: head.sha,
    baseBranch: base.ref,
    fromFork: head.repo?.id !== base.repo?.id,
    labels: labels.map(({ name }) => name),
  };
}
