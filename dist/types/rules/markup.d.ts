/** A tag that a fix proposes, kept as data so that it can be written in a framework's idiom. */
export interface Markup {
    element: string;
    attributes?: Record<string, string>;
    text?: string;
    /** Composed from the page, for a person to read over. Otherwise it is exact. */
    draft?: true;
}
export declare function titleTag(text: string): Markup;
export declare function metaTag(name: string, content: string): Markup;
export declare function canonicalTag(href: string): Markup;
export declare function asDraft(markup: Markup): Markup;
export declare function toHtml({ element, attributes, text }: Markup): string;
