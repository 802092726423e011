import type { Headers } from '../page/headers.js';
import type { Tag } from '../page/tag.js';
import type { HostRules } from '../types/options.js';
import type { RedirectSyntax } from '../url/redirect-syntax.js';
import type { Announcer } from './announcement.js';
import type { HostRouting } from './routing.js';

/** A login or a bot challenge that blocks a crawler from the site. */
export interface Wall {
  name: string;
  /** How to get past it. */
  advice: string;
}

/** The parts of a 401, 403 or redirect response that are used to detect a login wall. */
export interface Refusal {
  headers: Headers;
  location: string;
  cookies: string;
  /** The start of the body. Empty for a redirect. */
  body: string;
}

/** How to detect that a firewall challenged or blocked a bot. */
export interface Firewall {
  /** A header that is sent only when the firewall stops a request. */
  header?: string;
  /**
   * Detects a challenge page, which can have a 2xx status. `word` is a fast check that runs before
   * `pattern`.
   */
  challenge?: { word: string; pattern: RegExp };
  /** Text on an error page which shows that the firewall refused the request. */
  blockPage?: RegExp;
}

/** A pattern for the host names of previews. Its capture groups together identify the project. */
export interface PreviewDomain {
  /**
   * A deployment has one address of each kind, so two addresses of the same kind belong to
   * different deployments.
   */
  kind: 'commit' | 'branch' | 'pull';
  pattern: RegExp;
}

/** Everything that crawlgate knows about one host. Omit the fields that do not apply. */
export interface Host {
  /** Snapshots store it, so it must not change. */
  name: string;
  /** Files in a checkout which show that the project uses this host. */
  projectFiles?: string[];
  /** A file in a built directory which shows that it is meant for this host. */
  outputFile?: string;
  /** The start of its `Server` header, in lower case. */
  server?: string;
  /** A response header that identifies the host, even behind another CDN. */
  idHeader?: string;
  previewDomains?: PreviewDomain[];
  /**
   * Whether two host names can be addresses of one deployment. It is needed only if the patterns in
   * `previewDomains` cannot show that.
   */
  isSameDeployment?(first: string, second: string): boolean;

  loginWall?: Wall & {
    matches(refusal: Refusal): boolean;
    /** Treat any 401 from this host on the entry URL as this login wall. */
    on401?: true;
    /**
     * The header that passes this wall. The documented workflows always set it, so an empty value
     * means that the site needs none.
     */
    bypassHeader?: string;
  };
  firewall?: Firewall;
  /** Headers to add to a request for this URL. */
  requestHeaders?(url: URL): Record<string, string> | undefined;

  /** The first path segment of the host's own services, such as `cdn-cgi`. */
  serviceFolder?: string;
  /** The path of its image service. */
  imageService?: string;
  /** Matches the URLs of scripts on other origins that the host adds to pages. */
  injectedUrl?: RegExp;
  isInjectedElement?(tag: Tag): boolean;
  /** Matches the host's analytics endpoint. Rendering does not wait for these requests. */
  analyticsUrl?: RegExp;
  /** Query parameters that it adds to URLs. */
  injectedParameters?: RegExp;

  /** How it would serve a built directory. */
  directory?: {
    /** Its values of the `host-rules` option, each with its name for messages. */
    rules: Partial<Record<HostRules, string>>;
    /** The names of its config file. The first one that exists is used. */
    configFiles: string[];
    load(): Promise<{ routing: HostRouting }>;
  };
  /** The syntax for suggested redirects on this host. */
  redirectSyntax?: RedirectSyntax;
  /** Used only if the framework has no redirects of its own. */
  fallbackRedirectSyntax?: RedirectSyntax;

  announces?: Announcer;
}
