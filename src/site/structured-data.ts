// Combines the JSON-LD, Microdata and RDFa of a page.

import type { HtmlWith } from '../snapshot/facts.js';
import { addTo } from '../util/collections.js';
import {
  isObject,
  listed,
  readBlock,
  term,
  typesOf,
  type Block,
  type JsonObject,
} from './json-ld.js';

/** The values of these properties also count as main items of the page. */
const HOLDS_ITEM = ['mainEntity', 'breadcrumb', 'video'];
/** Properties that only identify an entity, and do not describe it. */
const STUB_PROPERTIES = new Set(['name', 'url', 'sameAs', 'logo', 'image']);

export type Value = Entity | string | number | boolean;

/** One schema.org entity. Objects with the same `@id` are merged, even across JSON-LD blocks. */
export class Entity {
  readonly types = new Set<string>();
  /** The values of each property. Empty values are left out. */
  readonly properties = new Map<string, Value[]>();
  /** The names of the properties that other entities use to refer to this one. */
  readonly roles = new Set<string>();
  /** The first block and object that give this entity a type. */
  origin: { block: Block; object: JsonObject } | undefined;

  /** The entity has only an `@id` and perhaps a type, so it is described somewhere else. */
  isReference = false;

  /** Whether the entity has only identifying properties, such as a name and a URL. */
  get isStub(): boolean {
    return [...this.properties.keys()].every((name) => STUB_PROPERTIES.has(name));
  }

  /**
   * Whether this is a stub that exists only so that another entity can refer to it. A `WebSite` or
   * `Organization` never counts, because a stub is a complete description of those types.
   */
  get isMention(): boolean {
    const { roles, types } = this;
    if (roles.size === 0 || roles.has('mainEntity')) return false;
    return this.isStub && !types.has('WebSite') && !types.has('Organization');
  }

  values(property: string): Value[] {
    return this.properties.get(property) ?? [];
  }

  entities(property: string): Entity[] {
    return this.values(property).filter((value) => value instanceof Entity);
  }

  has(property: string): boolean {
    return this.properties.has(property);
  }
}

export interface StructuredData {
  blocks: Block[];
  /** All entities in the JSON-LD, at any depth. */
  entities: Entity[];
  /** The top-level entities and the page's main entities, without other nested ones. */
  items: Entity[];
  /** The schema.org types that Microdata and RDFa name. */
  inlineTypes: string[];
}

type Markup = HtmlWith<'jsonLd' | 'itemTypes'>;

const read = new WeakMap<Markup, StructuredData>();

/** Returns a page's structured data. The result is cached, so all rules share one parse. */
export function structuredData(html: Markup): StructuredData {
  let data = read.get(html);
  if (!data) read.set(html, (data = readStructuredData(html)));
  return data;
}

/** The types of the page's items, in any syntax. */
export function itemTypesOf(html: Markup): string[] {
  const { items, inlineTypes } = structuredData(html);
  return [...new Set([...items.flatMap(({ types }) => [...types]), ...inlineTypes])];
}

export function readStructuredData({ jsonLd, itemTypes }: Markup): StructuredData {
  const blocks = [...new Set(jsonLd)].map(readBlock);
  const byId = new Map<unknown, Entity>();

  const entityOf = (object: JsonObject, block: Block): Entity => {
    const id = object['@id'] ?? object.id;
    const key = typeof id === 'string' && id ? id : object;
    const entity = byId.get(key) ?? new Entity();
    byId.set(key, entity);
    for (const type of typesOf(object)) entity.types.add(type);
    if (entity.types.size > 0) entity.origin ??= { block, object };
    for (const [name, written] of Object.entries(object)) {
      if (name.startsWith('@') || name === 'id' || name === 'type') continue;
      for (const value of valuesOf(written, block)) {
        addTo(entity.properties, term(name), value);
        if (value instanceof Entity && value !== entity) value.roles.add(term(name));
      }
    }
    entity.isReference = key === id && entity.properties.size === 0;
    return entity;
  };
  const valuesOf = (written: unknown, block: Block): Value[] =>
    listed(written).flatMap((value): Value[] => {
      if (typeof value === 'string') return value.trim() ? [value.trim()] : [];
      if (typeof value === 'number' || typeof value === 'boolean') return [value];
      if (!isObject(value) || Object.keys(value).length === 0) return [];
      const wrapper = ['@value', '@list', '@set'].find((keyword) => keyword in value);
      return wrapper ? valuesOf(value[wrapper], block) : [entityOf(value, block)];
    });

  const roots = blocks.flatMap((block) => block.roots.map((object) => entityOf(object, block)));
  const items = new Set(roots);
  // The loop also visits the items that it adds to the set.
  for (const item of items) {
    for (const held of HOLDS_ITEM.flatMap((property) => item.entities(property))) {
      if (!held.isStub || held.roles.has('mainEntity')) items.add(held);
    }
  }
  return {
    blocks,
    entities: [...byId.values()],
    items: [...items].filter(({ types, isReference }) => types.size > 0 && !isReference),
    inlineTypes: itemTypes.map(term).filter((type) => /^[A-Z]\w*$/.test(type)),
  };
}
