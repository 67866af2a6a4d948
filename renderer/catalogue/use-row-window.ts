import { computed, ref, watch, type ComputedRef, type Ref } from 'vue';
import { useSize } from '../ui/use-size.ts';

export const ROW_HEIGHT = 26;
export const HEADER_HEIGHT = 42;

/** Below every browser's limit, and low enough that positions stay exact in single precision. */
const TALLEST = 4_000_000;
const OVERSCAN = 4;

interface RowWindow {
  /** The height to give the element that holds the rows. */
  height: ComputedRef<number>;
  /** The rows to draw, and where the first of them stands in that element. */
  range: ComputedRef<{ first: number; last: number; offset: number }>;
  onScroll(): void;
  /** Scrolls as little as shows the row; `centred` puts it in the middle instead. */
  reveal(index: number, centred?: boolean): void;
}

/**
 * Draws only the rows in sight. A million rows are taller than an element can be, so beyond `TALLEST`
 * one pixel of scrolling stands for several of the table.
 */
export function useRowWindow(
  scroller: Readonly<Ref<HTMLElement | null>>,
  count: Readonly<Ref<number>>,
): RowWindow {
  const size = useSize(scroller);
  /** How far down the whole table the view is, and how far the element has scrolled. */
  const top = ref(0);
  const scrolled = ref(0);

  const sight = computed(() => Math.max(size.height - HEADER_HEIGHT, ROW_HEIGHT));
  const height = computed(() => Math.min(count.value * ROW_HEIGHT, TALLEST));
  const lowest = computed(() => Math.max(count.value * ROW_HEIGHT - sight.value, 0));
  const gearing = computed(() => (height.value < TALLEST ? 1 : lowest.value / (TALLEST - sight.value)));

  const range = computed(() => {
    const first = Math.max(Math.floor(top.value / ROW_HEIGHT) - OVERSCAN, 0);
    const last = Math.min(Math.ceil((top.value + sight.value) / ROW_HEIGHT) + OVERSCAN, count.value - 1);
    return { first, last, offset: first * ROW_HEIGHT - top.value + scrolled.value };
  });

  function onScroll(): void {
    const now = scroller.value?.scrollTop ?? 0;
    if (now === scrolled.value) return;
    scrolled.value = now;
    top.value = Math.min(now * gearing.value, lowest.value);
  }

  function scrollTo(wanted: number): void {
    if (!scroller.value) return;
    top.value = Math.min(Math.max(wanted, 0), lowest.value);
    scroller.value.scrollTop = top.value / gearing.value;
    scrolled.value = scroller.value.scrollTop;
  }

  function reveal(index: number, centred = false): void {
    const start = index * ROW_HEIGHT;
    const least = start + ROW_HEIGHT - sight.value;
    const middle = (index - Math.floor(sight.value / ROW_HEIGHT / 2)) * ROW_HEIGHT;
    // Touching the element's scroll position lays the page out at once.
    if (!centred && top.value >= least && top.value <= start) return;
    scrollTo(centred ? middle : Math.min(Math.max(top.value, least), start));
  }

  watch(sight, () => scrollTo(top.value), { flush: 'post' });
  return { height, range, onScroll, reveal };
}
