import { computed, onScopeDispose, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import { InputError, type Problem } from '../../engine/fault.ts';
import type { Model } from '../../engine/view/view.ts';
import type { Built } from '../../main/views/types.ts';
import { isAbort, problemsIn, problemsOf } from '../shell/notices.ts';
import { afterFrame } from '../ui/after-frame.ts';
import { fetchView, recallView, viewKey, type ViewChoice } from './views.ts';

export interface ShownView {
  /** Always that of the present choice, and so null while it is on its way. */
  model: ComputedRef<Model | null>;
  /** Why there is no model. */
  failure: ComputedRef<Problem[]>;
  /** The wait has lasted long enough to be told of. */
  slow: Ref<boolean>;
  cancelled: Ref<boolean>;
  cancel(): void;
  retry(): void;
}

const PATIENCE_MILLISECONDS = 300;

/** Follows a choice of view, and once it is there fetches those that `next` expects to be wanted. */
export function useView(choice: Readonly<Ref<ViewChoice | null>>, next: () => ViewChoice[]): ShownView {
  const key = computed(() => choice.value && viewKey(choice.value));
  const answer = shallowRef<{ key: string; model: Model | null; failure: Problem[] } | null>(null);
  const current = computed(() => (answer.value?.key === key.value ? answer.value : null));
  const [slow, cancelled] = [ref(false), ref(false)];
  let running = new AbortController();
  let ahead: { key: string; control: AbortController } | null = null;

  function accept(wanted: ViewChoice, { model, error, problems }: Built): void {
    answer.value = { key: viewKey(wanted), model, failure: error ? problemsOf(error, problems) : [] };
  }

  /** One at a time. A fetch under way is left to finish, for it is most often of the row just reached. */
  async function prefetch(signal: AbortSignal): Promise<void> {
    for (const wanted of next()) {
      if (signal.aborted) return;
      if (recallView(wanted)) continue;
      ahead?.control.abort();
      ahead = { key: viewKey(wanted), control: new AbortController() };
      const built = await fetchView(wanted, ahead.control.signal, true).catch((error: unknown) => {
        if (!isAbort(error) && !(error instanceof InputError)) throw error;
      });
      // A family whose program hangs must not keep the workers busy.
      if (!built?.model) return;
    }
  }

  async function load(): Promise<void> {
    running.abort();
    const { signal } = (running = new AbortController());
    const wanted = choice.value;
    [slow.value, cancelled.value, answer.value] = [false, false, null];
    if (ahead?.key !== key.value) ahead?.control.abort();
    if (!wanted) return;
    const patience = setTimeout(() => (slow.value = !signal.aborted || slow.value), PATIENCE_MILLISECONDS);
    try {
      accept(wanted, recallView(wanted) ?? (await fetchView(wanted, signal)));
    } catch (error) {
      if (!isAbort(error)) answer.value = { key: viewKey(wanted), model: null, failure: problemsIn(error) };
    }
    clearTimeout(patience);
    if (signal.aborted) return;
    slow.value = false;
    if (answer.value?.model) void afterFrame().then(() => prefetch(signal));
  }

  function cancel(): void {
    running.abort();
    ahead?.control.abort();
    [slow.value, cancelled.value] = [false, true];
  }

  onScopeDispose(cancel);
  watch(key, load, { immediate: true });
  const model = computed(() => current.value?.model ?? null);
  return {
    model,
    failure: computed(() => current.value?.failure ?? []),
    slow,
    cancelled,
    cancel,
    retry: load,
  };
}
