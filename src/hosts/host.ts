import type { Headers } from '../page/headers.js';
import type { Tag } from '../page/tag.js';
import type { RedirectSyntax } from '../url/redirect-syntax.js';
import type { Announcement, CheckRun, CommitStatus, DeploymentStatus } from './announcement.js';
import type { RoutingRules } from './routing.js';

/** A login or a challenge that stands between a crawler and the site. */
export interface Wall {
  name: string;
  /** How to get past it. */
  advice: string;
}

/** The parts of a 401, a 403 or a redirect that can show a login wall. */
export interface Refusal {
  headers: Headers;
  location: string;
  cookies: string;
  /** The start of the body. Empty for a redirect. */
  body: string;
}

/** How a firewall's challenge to a bot can be recognised. */
export interface Firewall {
  /** A header that is sent only when the firewall stops a request. */
  header?: string;
  /** A challenge page that can have a success status. `word` is a quick test before `pattern`. */
  challenge?: { word: string; pattern: RegExp };
  /** Text on an error page which shows that the firewall refused the request. */
  blockPage?: RegExp;
}

/** The host names that previews get. The pattern's groups together name the project. */
export interface PreviewDomain {
  /** A deployment has one address of each kind, so two of the same kind are two deployments. */
  kind: 'commit' | 'branch' | 'pull';
  pattern: RegExp;
  /** A production address can look like this too. */
  ambiguous?: true;
}

/** All that crawlgate knows about one host. Leave out what does not apply. */
export interface Host {
  /** Snapshots store it, so it must not change. */
  name: string;
  /** Files in a checkout which show that the project uses this host. */
  projectFiles?: string[];
  /** A file in a built directory which shows that it is meant for this host. */
  outputFile?: string;
  /** The start of its `Server` header, in lower case. */
  server?: string;
  /** A response header that it sends even behind another CDN. */
  idHeader?: string;
  previewDomains?: PreviewDomain[];

  loginWall?: Wall & {
    matches(refusal: Refusal): boolean;
    /** Any 401 from this host on the entry URL is this wall. */
    on401?: true;
  };
  firewall?: Firewall;
  /** Headers to add to a request for this URL. */
  requestHeaders?(url: URL): Record<string, string> | undefined;

  /** The first path segment of the host's own services, such as `cdn-cgi`. */
  serviceFolder?: string;
  /** The path of its image service. */
  imageService?: string;
  /** Scripts that it adds to pages, on other origins. */
  injectedUrl?: RegExp;
  isInjectedElement?(tag: Tag): boolean;
  /** Where its analytics report to. A rendered page does not wait for these requests. */
  analyticsUrl?: RegExp;
  /** Query parameters that it adds to URLs. */
  ownParameters?: RegExp;

  /** The file in a built directory that holds its redirects and rewrites. */
  routingFile?: { name: string; parse(text: string, path: string): RoutingRules };
  /** How a suggested redirect is written for it. */
  redirectSyntax?: RedirectSyntax;
  /** Used only if the framework has no redirects of its own. */
  fallbackRedirectSyntax?: RedirectSyntax;

  /** How it announces a build on GitHub. Each reader returns undefined for another host's. */
  announces?: {
    status?(status: CommitStatus): Announcement | undefined;
    checkRun?(check: CheckRun): Announcement | undefined;
    /** Whether this link leads to its dashboard and not to a site. */
    isDashboard?(url: string): boolean;
    /** Splits a deployment environment's name that also holds the project's name. */
    environment?(name: string): { kind: string; project?: string } | undefined;
    /** The site's address in a deployment status that has no `environment_url`. */
    deploymentUrl?(status: DeploymentStatus): string | undefined;
    /** Reads the action of a `repository_dispatch` event. */
    dispatch?(action: string): { state: string; isLive: boolean } | undefined;
  };
}
