// User defined attributes and geometric validation properties, in the forms that the CAx-IF recommends.
import { massOf, type Measures } from '../measures.ts';
import type { Attribute, Product } from '../types.ts';
import { lengthIn } from '../units.ts';
import { typed, type Data, type Ref } from './data.ts';
import { addPoint } from './geometry.ts';
import { derivedUnit, kilogram, lengthUnit, namedUnit, radian } from './units.ts';

const addMeasure = (data: Data, name: string, measure: string, value: number, unit: Ref): Ref =>
  data.add('MEASURE_REPRESENTATION_ITEM', name, typed(measure, value), unit);

function addValue(data: Data, attribute: Attribute): Ref {
  const { name, value, unit } = attribute;
  if (typeof value !== 'number') return data.add('DESCRIPTIVE_REPRESENTATION_ITEM', name, String(value));
  if (!unit) return data.add('VALUE_REPRESENTATION_ITEM', name, typed('NUMERIC_MEASURE', value));
  const length = lengthIn(attribute);
  if (length !== null)
    return addMeasure(data, name, 'LENGTH_MEASURE', data.convert(length), lengthUnit(data));
  if (unit === 'kg') return addMeasure(data, name, 'MASS_MEASURE', value, kilogram(data));
  if (unit === 'deg' || unit === 'rad') {
    const radians = unit === 'deg' ? (value * Math.PI) / 180 : value;
    return addMeasure(data, name, 'PLANE_ANGLE_MEASURE', radians, radian(data));
  }
  return addMeasure(data, name, 'CONTEXT_DEPENDENT_MEASURE', value, namedUnit(data, unit));
}

function represent(data: Data, property: Ref, name: string, item: Ref, context: Ref): void {
  data.add('PROPERTY_DEFINITION_REPRESENTATION', property, data.add('REPRESENTATION', name, [item], context));
}

function attributesOf(product: Product): Attribute[] {
  const facts = [
    { name: 'Supplier', value: product.supplier },
    { name: 'Library version', value: product.version },
    { name: 'Material', value: product.material },
    { name: 'Mass', value: massOf(product) ?? undefined, unit: 'kg' },
  ];
  const own = new Set(product.attributes.map(({ name }) => name));
  return [
    ...facts.flatMap(({ value, ...fact }) =>
      value === undefined || own.has(fact.name) ? [] : [{ ...fact, value }],
    ),
    ...product.attributes,
  ];
}

export function addAttributes(data: Data, product: Product, definition: Ref, context: Ref): void {
  for (const attribute of attributesOf(product)) {
    const { name, label = null } = attribute;
    const property = data.add('PROPERTY_DEFINITION', name, 'user defined attribute', definition);
    data.add(
      'GENERAL_PROPERTY_ASSOCIATION',
      '',
      null,
      data.share('GENERAL_PROPERTY', '', name, label),
      property,
    );
    represent(data, property, '', addValue(data, attribute), context);
  }
}

/** Lets the receiving system check that it has made the same solid. */
export function addValidation(
  data: Data,
  { volume, area, centroid }: Measures,
  shape: Ref,
  context: Ref,
): void {
  const items = {
    volume: addMeasure(
      data,
      'volume measure',
      'VOLUME_MEASURE',
      data.convert(volume, 3),
      derivedUnit(data, 3),
    ),
    'surface area': addMeasure(
      data,
      'surface area measure',
      'AREA_MEASURE',
      data.convert(area, 2),
      derivedUnit(data, 2),
    ),
    centroid: addPoint(data, centroid, 'centre point'),
  };
  for (const [name, item] of Object.entries(items)) {
    const property = data.add('PROPERTY_DEFINITION', 'geometric validation property', name, shape);
    represent(data, property, name, item, context);
  }
}
