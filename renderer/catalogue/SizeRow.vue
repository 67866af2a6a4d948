<script setup lang="ts">
import { Ban, BadgeCheck, Check, Star } from '@lucide/vue';
import { computed } from 'vue';
import type { Part } from '../../main/library/types.ts';
import { paddingFor, type Column, type Extent } from './columns.ts';

const props = defineProps<{
  index: number;
  /** Undefined while its page is on its way. */
  part: Part | undefined;
  columns: Column[];
  /** The designation's, then each column's. */
  extents: Extent[];
  current: boolean;
  marked: boolean;
}>();
defineEmits<{ choose: [event: MouseEvent]; toggle: [] }>();

const cells = computed(() =>
  props.columns.map(({ text, numeric }, i) => {
    const value = props.part ? text(props.part) : '';
    return { value, numeric, padding: numeric ? paddingFor(value, props.extents[i + 1]) : undefined };
  }),
);
</script>

<template>
  <div
    :id="`size-row-${index}`"
    class="size"
    :class="{ current, marked }"
    role="row"
    :aria-rowindex="index + 2"
    :aria-selected="marked"
    :aria-current="current"
    @click="$emit('choose', $event)"
  >
    <div class="name row" role="rowheader">
      <span class="tick" @click.stop="$emit('toggle')"><Check v-if="marked" /></span>
      <span class="truncate" :class="{ custom: part && !part.standard }">{{ part?.designation ?? '…' }}</span>
      <Star v-if="part?.favourite" class="star" role="img" aria-label="Favourite" />
      <BadgeCheck
        v-if="part?.company?.status === 'preferred'"
        class="preferred"
        role="img"
        aria-label="Preferred"
      />
      <Ban v-if="part?.company?.status === 'blocked'" class="blocked" role="img" aria-label="Blocked" />
    </div>
    <div
      v-for="({ value, numeric, padding }, i) in cells"
      :key="i"
      class="cell truncate"
      :class="{ numeric }"
      role="gridcell"
      :title="numeric ? undefined : value"
      :data-padding="padding"
      v-text="value"
    />
  </div>
</template>

<style scoped>
.size {
  position: relative;
  display: grid;
  height: var(--row);
  grid-template-columns: var(--tracks);
  border-bottom: 1px solid color-mix(in srgb, var(--line) 60%, transparent);
  background: var(--surface);
  font-size: 12.5px;
  line-height: calc(var(--row) - 1px);
}

.size:hover,
.marked {
  background: var(--panel);
}

.size.current {
  background: var(--accent-soft);
}

.name {
  position: sticky;
  left: 0;
  padding: 0 6px 0 12px;
  background: inherit;
  font-weight: 500;
}

.current .name {
  box-shadow: inset 2px 0 var(--accent);
  color: var(--accent);
}

.tick {
  display: grid;
  flex: 0 0 14px;
  height: 14px;
  margin-right: 3px;
  place-content: center;
  border: 1px solid var(--line-strong);
  border-radius: 3px;
  background: var(--surface);
  cursor: pointer;
}

.marked .tick {
  border-color: transparent;
  background: var(--accent-fill);
  color: var(--on-accent);
}

.name svg.lucide {
  width: 12px;
  height: 12px;
  stroke-width: 2.5;
}

.custom {
  font-style: italic;
}

.star {
  color: var(--star);
  fill: currentColor;
}

.preferred {
  color: var(--success);
}

.blocked {
  color: var(--danger);
}

.cell {
  padding: 0 8px;
}

.numeric {
  font-variant-numeric: tabular-nums;
  text-align: right;
}

.numeric::after {
  visibility: hidden;
  content: attr(data-padding);
}
</style>
