<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import type { Part } from '../../main/library/types.ts';
import { reportError } from '../shell/notices.ts';
import { useSize } from '../ui/use-size.ts';
import { widen, type Column, type Extent } from './columns.ts';
import type { Rows } from './rows.ts';
import { useSelection } from './selection.ts';
import SizeHeader from './SizeHeader.vue';
import SizeRow from './SizeRow.vue';
import { HEADER_HEIGHT, ROW_HEIGHT, useRowWindow } from './use-row-window.ts';
import { useTableInput } from './use-table-input.ts';

const props = defineProps<{ rows: Rows; columns: Column[] }>();

const CHARACTER = 7.9;
const ROWS_AHEAD = 20;
const DESIGNATION = { numeric: false, text: (part: Part) => part.designation };

const selection = useSelection();
const { onKey, onRowClick } = useTableInput();
const scroller = useTemplateRef('scroller');
const size = useSize(scroller);
const count = computed(() => props.rows.total);
const { height, range, onScroll, reveal } = useRowWindow(scroller, count);

const indices = computed(() => {
  const { first, last } = range.value;
  return Array.from({ length: Math.max(last - first + 1, 0) }, (_, i) => first + i);
});

/** Columns grow with the rows that have been seen, and never shrink, so that they do not jump about. */
const layout = computed((before?: { columns: Column[]; extents: Extent[] }) => {
  const { columns, rows } = props;
  const kept = before?.columns === columns ? before : undefined;
  const parts = [...(kept ? [] : rows.firstPage), ...indices.value.flatMap((i) => rows.at(i) ?? [])];
  const extents = [DESIGNATION, ...columns].map((column, i) =>
    widen(kept?.extents[i] ?? { whole: 0, fraction: 0 }, column, parts),
  );
  return kept && JSON.stringify(extents) === JSON.stringify(kept.extents) ? kept : { columns, extents };
});

/** The least width of each column. Symbols stand for the titles where those would not fit. */
const widths = computed(() => {
  const [first, ...others] = layout.value.extents.map(
    ({ whole, fraction }) => (whole + fraction) * CHARACTER,
  );
  const headedBy = (heading: (column: Column) => string): number[] => [
    Math.min(Math.max(first * 0.96, 70), 280) + 56,
    ...props.columns.map((column, i) => {
      const head = Math.max(Math.min(heading(column).length, 24), column.unit?.length ?? 0) * 6.5 + 9;
      return column.property ? Math.min(Math.max(others[i], head, 34), 260) + 16 : 130;
    }),
  ];
  const full = headedBy(({ title }) => title);
  const brief = full.reduce((sum, width) => sum + width) > size.width;
  return { brief, pixels: brief ? headedBy(({ symbol, title }) => symbol ?? title.slice(0, 18)) : full };
});
const tracks = computed(() =>
  widths.value.pixels
    .map((width, i) => (i === 0 ? `${Math.ceil(width)}px` : `minmax(${Math.ceil(width)}px, 1fr)`))
    .join(' '),
);

/** One request at a time, so that dragging the scroll bar asks only for where it is now. */
let fetching = false;
async function fetchRowsInSight(): Promise<void> {
  if (fetching) return;
  fetching = true;
  try {
    for (let asked; asked !== range.value;) {
      asked = range.value;
      await props.rows.cover(asked.first - ROWS_AHEAD, asked.last + ROWS_AHEAD);
    }
  } catch (error) {
    reportError(error);
  } finally {
    fetching = false;
  }
}

watch([range, () => props.rows], fetchRowsInSight, { immediate: true });
watch(
  [() => selection.cursor, () => props.rows, scroller],
  ([cursor, rows, element], before) => reveal(cursor, rows !== before[1] || element !== before[2]),
  { flush: 'post' },
);
</script>

<template>
  <div
    id="size-table"
    ref="scroller"
    class="table"
    role="grid"
    tabindex="0"
    aria-label="Sizes"
    aria-multiselectable="true"
    :aria-rowcount="rows.total + 1"
    :aria-activedescendant="indices.includes(selection.cursor) ? `size-row-${selection.cursor}` : undefined"
    :style="{ '--tracks': tracks, '--row': `${ROW_HEIGHT}px`, '--header': `${HEADER_HEIGHT}px` }"
    @scroll.passive="onScroll"
    @keydown.self="onKey"
  >
    <div class="sheet" role="presentation">
      <SizeHeader :columns :brief="widths.brief" />
      <div class="body" role="presentation" :style="{ height: `${height}px` }">
        <div role="rowgroup" :style="{ top: `${range.offset}px` }">
          <SizeRow
            v-for="index in indices"
            :key="index"
            :index
            :part="rows.at(index)"
            :columns
            :extents="layout.extents"
            :current="index === selection.cursor"
            :marked="selection.marked.has(index)"
            @choose="onRowClick($event, index)"
            @toggle="selection.toggle(index)"
          />
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.table {
  flex: 1;
  min-height: 0;
  overflow: auto;
  border-top: 1px solid var(--line);
  overflow-anchor: none;
  outline: none;
  user-select: none;
}

.sheet {
  width: min-content;
  min-width: 100%;
}

.body {
  position: relative;
  overflow-y: clip;
}

.body > div {
  position: absolute;
  width: 100%;
}

.table:focus :deep(.current)::after {
  position: absolute;
  z-index: 2;
  inset: 0;
  border-block: 1px solid var(--accent);
  content: '';
  pointer-events: none;
}
</style>
