/**
 * A tag that a fix suggests. It is kept as data so that it can be written in any framework's
 * syntax.
 */
export interface Markup {
    element: string;
    attributes?: Record<string, string>;
    text?: string;
    /**
     * The tag was generated from the page's content, and a person should review it. Without this
     * flag, the tag is exact.
     */
    draft?: true;
}
export declare function titleTag(text: string): Markup;
export declare function metaTag(name: string, content: string): Markup;
export declare function canonicalTag(href: string): Markup;
export declare function asDraft(markup: Markup): Markup;
export declare function toHtml({ element, attributes, text }: Markup): string;
