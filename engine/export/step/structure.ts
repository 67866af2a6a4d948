import { compose, WORLD, type Frame } from '../../geometry/frame.ts';
import { measuresOf, placeMeasures, totalOf, type Measures } from '../measures.ts';
import { uniqueNames } from '../names.ts';
import type { Product, SceneNode } from '../types.ts';
import { record, type Data, type Ref } from './data.ts';
import { addPlacement } from './geometry.ts';
import { addAttributes, addValidation } from './properties.ts';
import { addShape, type Shape } from './shape.ts';
import { addContext } from './units.ts';

/** A part or assembly that has been written, and can be instanced. */
interface Component extends Shape {
  readonly definition: Ref;
  readonly measures: Measures | null;
}

type Identity = Pick<Product, 'name' | 'description' | 'supplier' | 'version'>;

/** Writes products and their instances. Each part, and each list of children, is written once. */
export class Structure {
  private readonly data: Data;
  private readonly application: Ref;
  private readonly components = new Map<Product | readonly SceneNode[], Component>();
  private readonly unique = uniqueNames();
  private occurrences = 0;

  constructor(data: Data, application: Ref) {
    this.data = data;
    this.application = application;
  }

  /** The top product has no parent to place it, so its frame goes into its own geometry or children. */
  addRoot(root: SceneNode): void {
    if ('product' in root) this.addPart(root.product, root.frame);
    else this.addAssembly(root.name, root.children, root.frame);
  }

  private componentOf(node: SceneNode): Component {
    const key = 'product' in node ? node.product : node.children;
    const component =
      this.components.get(key) ??
      ('product' in node
        ? this.addPart(node.product, WORLD)
        : this.addAssembly(node.name, node.children, WORLD));
    this.components.set(key, component);
    return component;
  }

  private addPart(product: Product, motion: Frame): Component {
    const name = this.unique(product.name);
    const definition = this.addDefinition({ ...product, name });
    const shape = addShape(this.data, product, name, motion);
    addAttributes(this.data, product, definition, shape.context);
    return this.complete({
      ...shape,
      definition,
      measures: placeMeasures(measuresOf(product.model), motion),
    });
  }

  private addAssembly(title: string, children: readonly SceneNode[], motion: Frame): Component {
    const { data } = this;
    const name = this.unique(title);
    const definition = this.addDefinition({ name });
    const members = children.map((child) => {
      const frame = compose(motion, child.frame);
      return { name: child.name, frame, component: this.componentOf(child), seat: addPlacement(data, frame) };
    });
    const context = addContext(data);
    const origin = addPlacement(data, WORLD);
    const items = [origin, ...members.map(({ seat }) => seat)];
    const representation = data.add('SHAPE_REPRESENTATION', name, items, context);
    const measures = totalOf(members.map(({ component, frame }) => placeMeasures(component.measures, frame)));
    const assembly = this.complete({ definition, representation, origin, context, measures });
    for (const member of members) this.addOccurrence(assembly, member.component, member.name, member.seat);
    return assembly;
  }

  private addOccurrence(parent: Component, child: Component, name: string, seat: Ref): void {
    const { data } = this;
    const id = String(++this.occurrences);
    const usage = data.add(
      'NEXT_ASSEMBLY_USAGE_OCCURRENCE',
      id,
      name,
      '',
      parent.definition,
      child.definition,
      null,
    );
    const motion = data.add('ITEM_DEFINED_TRANSFORMATION', '', '', child.origin, seat);
    const relationship = data.addRecords(
      record('REPRESENTATION_RELATIONSHIP', '', '', child.representation, parent.representation),
      record('REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION', motion),
      record('SHAPE_REPRESENTATION_RELATIONSHIP'),
    );
    const shape = data.add('PRODUCT_DEFINITION_SHAPE', '', '', usage);
    data.add('CONTEXT_DEPENDENT_SHAPE_REPRESENTATION', relationship, shape);
  }

  private addDefinition({ name, description = '', supplier, version = '' }: Identity): Ref {
    const { data, application } = this;
    const discipline = data.share('PRODUCT_CONTEXT', '', application, 'mechanical');
    const product = data.add('PRODUCT', name, name, description, [discipline]);
    data.add('PRODUCT_RELATED_PRODUCT_CATEGORY', 'part', null, [product]);
    // AP214 wants every product's id to have exactly one owner.
    const organization = data.share('ORGANIZATION', null, supplier ?? 'unknown', null);
    const role = data.share('ORGANIZATION_ROLE', 'id owner');
    data.add('APPLIED_ORGANIZATION_ASSIGNMENT', organization, role, [product]);
    const formation = data.add('PRODUCT_DEFINITION_FORMATION', version, '', product);
    const stage = data.share('PRODUCT_DEFINITION_CONTEXT', 'part definition', application, 'design');
    return data.add('PRODUCT_DEFINITION', 'design', '', formation, stage);
  }

  /** Ties a shape to its product. */
  private complete(component: Component): Component {
    const { data } = this;
    const shape = data.add('PRODUCT_DEFINITION_SHAPE', '', '', component.definition);
    data.add('SHAPE_DEFINITION_REPRESENTATION', shape, component.representation);
    if (component.measures) addValidation(data, component.measures, shape, component.context);
    return component;
  }
}
