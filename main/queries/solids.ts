import { InputError } from '../../engine/fault.ts';
import type { Properties } from '../../engine/view/body.ts';
import { combineProperties } from '../../engine/view/properties.ts';
import type { BodyEntity, Model } from '../../engine/view/view.ts';
import type { BuildRequest, Views } from '../views/types.ts';

/** Like `Views.build`, but a fault is thrown, after the name of what was being built unless that is its file. */
export async function buildModel(
  views: Views,
  name: string,
  request: BuildRequest,
  signal?: AbortSignal,
): Promise<Model> {
  const { model, error } = await views.build(request, { signal });
  if (model) return model;
  throw new InputError(error?.file === name ? error.text : `${name}: ${error?.text}`, error ?? {});
}

export function bodiesOf(model: Model): BodyEntity[] {
  return model.entities.filter((entity) => entity.kind === 'body');
}

/** The totals over a model that was built with its properties, or null if it has no solid. */
export function propertiesOf(model: Model): Properties | null {
  return combineProperties(bodiesOf(model).flatMap((body) => body.properties ?? []));
}

/** Kilograms, from cubic millimetres and kg/m³. */
export function massOf(volume: number, density: number): number {
  return volume * density * 1e-9;
}
