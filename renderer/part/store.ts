import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Side } from '../../engine/view/view.ts';
import type { CompanyData, Part, PartRef } from '../../main/library/types.ts';
import { call, type Output } from '../api/client.ts';
import { useFamilies } from '../catalogue/families.ts';
import { isSamePart } from '../catalogue/rows.ts';
import { useSelection } from '../catalogue/selection.ts';
import { useCatalogue } from '../catalogue/store.ts';
import { useSettings } from '../shell/settings.ts';
import { afterFrame } from '../ui/after-frame.ts';
import { useView } from './use-view.ts';
import { sideFor, type ViewChoice } from './views.ts';

/** A part that stays on show this long counts as looked at. */
const DWELL_MILLISECONDS = 2000;
/** The rows to fetch ahead, counted the way that the cursor last went. */
const NEIGHBOURS = [1, -1, 2, 3];

/** The part on show: the table's, or that one with the user's own values. */
export const usePart = defineStore('part', () => {
  const [catalogue, selection, installed, settings] = [
    useCatalogue(),
    useSelection(),
    useFamilies(),
    useSettings(),
  ];
  const side = ref<Side | null>(null);
  const variant = shallowRef<{ base: Part; part: Part } | null>(null);
  const custom = computed(() => {
    const row = selection.part;
    return row && variant.value && isSamePart(variant.value.base, row) ? variant.value.part : null;
  });
  /** Whether the custom values last typed were accepted. Until they are, the part on show is not the one meant. */
  const typed = shallowRef(Promise.resolve(true));
  const unapplied = ref(false);
  watch(
    typed,
    async (verdict) => {
      unapplied.value = true;
      if ((await verdict) && verdict === typed.value) unapplied.value = false;
    },
    { flush: 'sync' },
  );
  const part = computed(() => custom.value ?? selection.part);
  const family = computed(() => (part.value && installed.familyOf(part.value)) ?? null);
  const identity = computed(() => part.value && JSON.stringify(part.value.ref));

  function choiceOf(one: Part | null | undefined): ViewChoice | null {
    const its = one && installed.familyOf(one);
    return one && its?.views.length
      ? { part: one, side: sideFor(its, side.value), detail: settings.detail }
      : null;
  }

  const choice = computed(() => choiceOf(part.value));
  const view = useView(choice, () =>
    NEIGHBOURS.flatMap(
      (step) => choiceOf(selection.rows?.at(selection.cursor + step * selection.heading)) ?? [],
    ),
  );

  /** What only the catalogue can work out: the limits of custom values, and the notes that apply. */
  const fetched = shallowRef<{ identity: string; facts: Output<'part'> } | null>(null);
  const facts = computed(() => (fetched.value?.identity === identity.value ? fetched.value.facts : null));

  watch(
    () => selection.part && JSON.stringify(selection.part.ref),
    () => (variant.value = null),
  );
  watch(
    identity,
    async (wanted, _, onCleanup) => {
      if (!wanted || !part.value) return;
      const { ref: name } = part.value;
      const control = new AbortController();
      const touch = (): unknown =>
        catalogue.scope.only === 'recent' || call('touch', name).catch(() => undefined);
      const dwell = setTimeout(touch, DWELL_MILLISECONDS);
      onCleanup(() => (control.abort(), clearTimeout(dwell)));
      await afterFrame();
      // If the part has gone from the library meanwhile, its view says so.
      const answer = await call('part', name, control).catch(() => null);
      if (answer) fetched.value = { identity: wanted, facts: answer };
    },
    { immediate: true },
  );

  /** No values go back to the table's row. Rejects with the reason if the values are not allowed, and the part then stays as it was. */
  async function customise(set?: PartRef['set']): Promise<void> {
    const base = selection.part;
    if (!base) return;
    const made = set ? await call('part', { ...base.ref, set: { ...base.ref.set, ...set } }) : { part: base };
    variant.value = isSamePart(made.part, base) ? null : { base, part: made.part };
  }

  function update(changed: Part): void {
    selection.update(changed);
    if (variant.value && isSamePart(variant.value.part, changed))
      variant.value = { ...variant.value, part: changed };
  }

  async function toggleFavourite(): Promise<void> {
    if (!part.value) return;
    const changed = { ...part.value, favourite: !part.value.favourite };
    await call('setFavourite', { part: changed.ref, favourite: changed.favourite });
    update(changed);
  }

  async function annotate(which: Part, data: CompanyData): Promise<void> {
    update(await call('annotate', { part: which.ref, data }));
  }

  const state = { side, part, custom, family, identity, choice, facts, typed, unapplied, ...view };
  return { ...state, customise, toggleFavourite, annotate };
});
