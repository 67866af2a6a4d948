/** Settles once the next frame has been handed over, so that what follows does not compete with drawing it. */
export const afterFrame = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
