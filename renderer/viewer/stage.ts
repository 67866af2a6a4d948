import {
  Raycaster,
  Scene,
  Vector2,
  Vector3,
  WebGLRenderer,
  type Intersection,
  type Object3D,
  type Ray,
} from 'three';
import { isEmptyBox } from '../../engine/geometry/box.ts';
import type { Box } from '../../engine/geometry/types.ts';
import type { Vec3 } from '../../engine/geometry/vector.ts';
import { CameraRig, type Outlook } from './camera-rig.ts';
import { followGestures, type Gestures, type Pixel } from './gestures.ts';
import { Paints } from './paints.ts';

const RADIANS_PER_PIXEL = 0.008;

/** Drawn on a transparent canvas, and only when asked. Millimetres, with Z up. */
export class Stage {
  readonly scene = new Scene();
  readonly rig = new CameraRig();
  readonly paints = new Paints();
  readonly renderer: WebGLRenderer;
  readonly beforeRender = new Set<() => void>();
  /** Called after each frame, for overlays that follow the camera. */
  readonly afterRender = new Set<() => void>();
  /** Clear it while something else, such as a gizmo, uses the drag. */
  navigable = true;
  /** The pixels that `fit` leaves free on each side. */
  margin = 24;
  /** The pixels on each side that panels cover. */
  covered = { left: 0, right: 0 };
  width = 1;
  height = 1;

  private readonly ended = new AbortController();
  private frameRequest = 0;
  /** Until the user moves the camera, the view stays fitted as the canvas changes size. */
  private fitted = false;

  /** Throws if the canvas cannot have WebGL 2. */
  constructor(canvas: HTMLCanvasElement) {
    const context = canvas.getContext('webgl2', { alpha: true, antialias: true, stencil: true });
    if (!context) throw new Error('There is no WebGL 2.');
    this.renderer = new WebGLRenderer({ canvas, context, stencil: true });
    this.renderer.localClippingEnabled = true;
    canvas.addEventListener('webglcontextrestored', () => this.invalidate(), { signal: this.ended.signal });
  }

  /** Lets the user orbit, pan and zoom, and keeps the picture as large as the canvas's parent. */
  interact(pointer: Pick<Gestures, 'click' | 'hover'> = {}): void {
    const canvas = this.renderer.domElement;
    const holder = canvas.parentElement ?? canvas;
    const { signal } = this.ended;
    followGestures(canvas, { ...pointer, drag: this.drag.bind(this), zoom: this.zoom.bind(this) }, signal);
    const follow = (): void => {
      if (holder.clientWidth === 0 || holder.clientHeight === 0) return;
      this.resize(holder.clientWidth, holder.clientHeight, devicePixelRatio);
      this.render();
    };
    const observer = new ResizeObserver(follow);
    observer.observe(holder);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  resize(width: number, height: number, pixelRatio = 1): void {
    Object.assign(this, { width, height });
    this.renderer.setDrawingBufferSize(width, height, pixelRatio);
    this.paints.screen.value.set(width, height);
    this.paints.density.value = pixelRatio;
    this.rig.aspect = width / height;
    if (this.fitted) this.fitRig();
  }

  /** Says how far the scene reaches, without moving the camera. */
  setBounds(box: Box): void {
    if (!isEmptyBox(box)) this.rig.bounds = box;
    this.invalidate();
  }

  /** Shows the whole of the bounds, from a standard direction if one is given. */
  fit(outlook?: Outlook): void {
    if (outlook) this.rig.look(outlook);
    this.fitRig();
    this.fitted = true;
    this.invalidate();
  }

  /** Call it after a change of projection or of what is covered. A view that the user has moved stays as it is. */
  refit(): void {
    if (this.fitted) this.fit();
    else this.invalidate();
  }

  /** Asks for a frame. Call it after any change to the scene. */
  invalidate(): void {
    this.frameRequest ||= requestAnimationFrame(() => this.render());
  }

  render(): void {
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = 0;
    this.rig.update();
    for (const listener of this.beforeRender) listener();
    this.renderer.render(this.scene, this.rig.camera);
    this.renderer.getContext().flush();
    for (const listener of this.afterRender) listener();
  }

  /** Where a point was in the last frame. */
  project(point: Vec3): Pixel {
    const { x, y } = new Vector3(...point).project(this.rig.camera);
    return { x: ((x + 1) / 2) * this.width, y: ((1 - y) / 2) * this.height };
  }

  /** What lies under a pixel, nearest first. A hit on an InstancedMesh has its `instanceId`. */
  pick(at: Pixel, objects: Object3D[]): Intersection[] {
    return this.casterAt(at).intersectObjects(objects, false);
  }

  rayAt(at: Pixel): Ray {
    return this.casterAt(at).ray;
  }

  dispose(): void {
    this.ended.abort();
    cancelAnimationFrame(this.frameRequest);
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  private fitRig(): void {
    const shareOf = (pixels: number): number => Math.max(1 - (2 * this.margin) / pixels, 0.5);
    const { left, right } = this.covered;
    const free = Math.max(this.width - left - right, this.width / 2);
    this.rig.fit(this.rig.bounds, (shareOf(free) * free) / this.width, shareOf(this.height));
    this.rig.pan((right - left) / 2 / this.height, 0);
  }

  private casterAt(at: Pixel): Raycaster {
    const caster = new Raycaster();
    caster.setFromCamera(
      new Vector2((2 * at.x) / this.width - 1, 1 - (2 * at.y) / this.height),
      this.rig.camera,
    );
    return caster;
  }

  private drag(by: Pixel, shifting: boolean): void {
    if (!this.navigable) return;
    if (shifting) this.rig.pan(-by.x / this.height, by.y / this.height);
    else this.rig.orbit(-by.x * RADIANS_PER_PIXEL, by.y * RADIANS_PER_PIXEL);
    this.fitted = false;
    this.invalidate();
  }

  private zoom(factor: number, at: Pixel): void {
    this.rig.zoom(factor, (at.x - this.width / 2) / this.height, (this.height / 2 - at.y) / this.height);
    this.fitted = false;
    this.invalidate();
  }
}
