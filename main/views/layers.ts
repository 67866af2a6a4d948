import type { Aspect, Body } from '../../engine/view/body.ts';
import { pack } from '../../engine/view/codec.ts';
import type { Layer, Layers } from './protocol.ts';
import type { Built } from './types.ts';

/** Splits a build into its outline and a layer for each aspect, which has an item for each entity. */
export function packLayers(built: Built, aspects: readonly Aspect[]): Layers {
  if (!built.model) return [['outline', pack(built, false)]];
  const { entities } = built.model;
  const bare = entities.map((entity) =>
    entity.kind === 'body'
      ? { ...entity, ...Object.fromEntries(aspects.map((name) => [name, undefined])) }
      : entity,
  );
  return [
    ['outline', pack({ ...built, model: { ...built.model, entities: bare } }, false)],
    ...aspects.map((aspect): Layers[number] => [
      aspect,
      pack(
        entities.map((entity) => (entity.kind === 'body' ? entity[aspect] : null)),
        aspect === 'mesh',
      ),
    ]),
  ];
}

export const hasBodies = (built: Built): boolean =>
  built.model?.entities.some((entity) => entity.kind === 'body') ?? false;

/** Puts unpacked layers together again. */
export function joinLayers(layers: ReadonlyMap<Layer, unknown>, aspects: readonly Aspect[]): Built {
  const outline = layers.get('outline') as Built;
  if (!outline.model) return outline;
  const bodyAt = (i: number): Body =>
    Object.fromEntries(aspects.map((aspect) => [aspect, (layers.get(aspect) as unknown[])[i]]));
  const entities = outline.model.entities.map((entity, i) =>
    entity.kind === 'body' ? { ...entity, ...bodyAt(i) } : entity,
  );
  return { ...outline, model: { ...outline.model, entities } };
}
