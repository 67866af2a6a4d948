<script setup lang="ts">
import { Box as Cube, Cone, SquareSplitHorizontal } from '@lucide/vue';
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { WORLD, type Frame } from '../../engine/geometry/frame.ts';
import { ORIGIN, scale, type Vec3 } from '../../engine/geometry/vector.ts';
import type { HiddenSets } from '../../engine/view/sheet.ts';
import type { StyleSet } from '../../engine/view/style.ts';
import { SIDES } from '../../engine/view/view.ts';
import type { LengthUnit } from '../ui/numbers.ts';
import UiButton from '../ui/UiButton.vue';
import UiPopover from '../ui/UiPopover.vue';
import { capitalised } from '../ui/words.ts';
import AxisLines from './AxisLines.vue';
import { cornersOf, type Outlook } from './camera-rig.ts';
import DimensionLine from './DimensionLine.vue';
import { overallDimensions } from './dimensions.ts';
import type { Pixel } from './gestures.ts';
import { Gizmo, type GizmoState } from './gizmo.ts';
import { TOOLS_PIXELS } from './paper.ts';
import type { Picked } from './picking.ts';
import { Scenery, type Highlight } from './scenery.ts';
import type { Cut } from './section.ts';
import SectionBar from './SectionBar.vue';
import type { StageItem } from './shape.ts';
import { Stage } from './stage.ts';
import ViewerFrame from './ViewerFrame.vue';

const props = defineProps<{
  items: readonly StageItem[];
  styles: StyleSet;
  label: string;
  hiddenSets?: HiddenSets;
  /** The camera is fitted to the items whenever this changes. */
  subject?: unknown;
  /** Offers the overall dimensions, in this unit. */
  unit?: LengthUnit;
  /** What the pointer finds. Without it, `pick` and `hover` are silent. */
  picks?: 'faces' | 'faces and edges';
  highlights?: readonly Highlight[];
  gizmo?: GizmoState | null;
  /** The pixels on the left that a panel covers, and that fitting leaves free. */
  inset?: number;
}>();
const emit = defineEmits<{
  pick: [picked: Picked | null, event: PointerEvent];
  hover: [picked: Picked | null];
  /** The gizmo was dragged; `done` when it is let go. */
  move: [frame: Frame, done: boolean];
}>();

const OUTLOOKS: Outlook[] = ['isometric', ...SIDES];
const NONE: HiddenSets = [];
const TRIAD_PIXELS = 22;

const canvas = useTemplateRef('canvas');
const [perspective, axes, dimensions, unable] = [ref(false), ref(false), ref(true), ref(false)];
const cut = shallowRef<Cut | null>(null);
/** Counts the frames drawn, for what follows the camera. */
const drawn = ref(0);
let stage: Stage | undefined;
let scenery: Scenery | undefined;
let handles: Gizmo | undefined;
let fittedTo: unknown = NONE;

const project = (point: Vec3): Pixel => (drawn.value > 0 && stage ? stage.project(point) : { x: 0, y: 0 });
const fit = (outlook?: Outlook): void => stage?.fit(outlook);

const overlay = computed(() => {
  if (drawn.value === 0 || !stage || !scenery) return null;
  const { frame, height } = stage.rig;
  const corner = { x: 38, y: stage.height - 34 };
  const directions = [WORLD.x, WORLD.y, WORLD.z];
  return {
    triad: {
      origin: corner,
      ends: [0, 1, 2].map((i) => ({
        x: corner.x + frame.x[i] * TRIAD_PIXELS,
        y: corner.y - frame.y[i] * TRIAD_PIXELS,
      })),
    },
    floor: cornersOf(scenery.bounds).map(project),
    axes: { origin: project(ORIGIN), ends: directions.map((way) => project(scale(way, height / 4))) },
    dimensions: props.unit && dimensions.value ? overallDimensions(scenery.bounds, project, props.unit) : [],
  };
});

function cutAlong(axis: Cut['axis']): void {
  cut.value = { axis, share: 0.5, keepsHigh: (stage?.rig.frame.z[axis] ?? 0) < 0 };
}

const toggleCut = (): unknown => (cut.value ? (cut.value = null) : cutAlong(1));

const KEYS = new Map<string, () => unknown>([
  ['p', () => (perspective.value = !perspective.value)],
  ['x', toggleCut],
  ...OUTLOOKS.map((outlook, i) => [String(i), () => fit(outlook)] as const),
]);

function show(): void {
  if (!stage || !scenery) return;
  scenery.show(props.items, props.styles, props.hiddenSets ?? NONE, cut.value);
  scenery.highlight(props.highlights ?? []);
  if (props.items.length === 0 || fittedTo === props.subject) return;
  fittedTo = props.subject;
  stage.fit();
  // Drawing now, and not in the frame, lets the graphics process work while the page is laid out.
  if (drawn.value > 0) stage.render();
}

function showGizmo(): void {
  if (stage && props.gizmo) handles ??= new Gizmo(stage, (frame, done) => emit('move', frame, done));
  handles?.show(props.gizmo ?? null);
}

const pickAt = (at: Pixel | null): Picked | null =>
  (at && scenery?.pick(at, props.picks !== 'faces')) ?? null;

onMounted(() => {
  try {
    stage = new Stage(canvas.value as HTMLCanvasElement);
  } catch {
    unable.value = true;
    return;
  }
  scenery = new Scenery(stage);
  stage.covered = { left: props.inset ?? 0, right: TOOLS_PIXELS };
  stage.margin = props.unit ? 46 : 24;
  stage.afterRender.add(() => drawn.value++);
  const listening = (): boolean => props.picks !== undefined && !handles?.engaged;
  stage.interact({
    click: (at, event) => listening() && emit('pick', pickAt(at), event),
    hover: (at) => listening() && emit('hover', pickAt(at)),
  });
  show();
  showGizmo();
});
onBeforeUnmount(() => stage?.dispose());

watch([() => props.items, () => props.styles, () => props.hiddenSets, () => props.subject, cut], show);
watch(
  () => props.highlights,
  (highlights) => scenery?.highlight(highlights ?? []),
);
watch(() => props.gizmo, showGizmo);
watch([perspective, () => props.inset], () => {
  if (!stage) return;
  stage.rig.perspective = perspective.value;
  stage.covered = { left: props.inset ?? 0, right: TOOLS_PIXELS };
  stage.refit();
});

defineExpose({ fit, project });
</script>

<template>
  <ViewerFrame
    v-model:axes="axes"
    v-model:dimensions="dimensions"
    :dimensionable="unit !== undefined"
    :background="styles.background"
    :blank="items.length === 0"
    @fit="fit()"
  >
    <template #canvas>
      <svg v-if="overlay?.dimensions.length" class="overlay floor" aria-hidden="true">
        <polygon
          :points="[0, 1, 3, 2].map((i) => `${overlay?.floor[i].x},${overlay?.floor[i].y}`).join(' ')"
        />
      </svg>
      <canvas
        ref="canvas"
        tabindex="0"
        role="application"
        aria-roledescription="3D view"
        :aria-label="label"
        @keydown.exact="KEYS.get($event.key.toLowerCase())?.()"
        @dblclick="picks || fit()"
      />
    </template>
    <template v-if="overlay" #overlay>
      <AxisLines v-bind="overlay.triad" />
      <AxisLines v-if="axes" v-bind="overlay.axes" />
      <DimensionLine v-for="(dimension, i) in overlay.dimensions" :key="i" :dimension />
      <slot name="overlay" :project />
    </template>
    <template #camera>
      <UiPopover label="Standard views" side="left">
        <template #trigger><UiButton kind="quiet" :icon="Cube" label="Standard views" /></template>
        <template #default="{ close }">
          <button
            v-for="(outlook, i) in OUTLOOKS"
            :key="outlook"
            class="choice row"
            @click="(fit(outlook), close())"
          >
            <span class="grow">{{ capitalised(outlook) }}</span><kbd aria-hidden="true">{{ i }}</kbd>
          </button>
        </template>
      </UiPopover>
      <UiButton
        kind="quiet"
        :icon="Cone"
        label="Perspective (P)"
        :pressed="perspective"
        @click="perspective = !perspective"
      />
    </template>
    <template #tools>
      <UiButton
        kind="quiet"
        :icon="SquareSplitHorizontal"
        label="Section (X)"
        :pressed="cut !== null"
        @click="toggleCut"
      />
      <slot name="tools" />
    </template>
    <SectionBar v-if="cut" v-model="cut" @axis="cutAlong" />
    <p v-if="unable" class="empty">
      <strong>The 3D view needs WebGL 2, which is switched off or missing here</strong>
      Drawings and exports still work.
    </p>
    <slot />
  </ViewerFrame>
</template>

<style scoped>
/* The bottom of the box that the dimensions hang from. It lies under the canvas, and so behind the part. */
.floor {
  fill: color-mix(in srgb, var(--accent) 4%, transparent);
  stroke: color-mix(in srgb, var(--accent) 20%, transparent);
}
</style>
