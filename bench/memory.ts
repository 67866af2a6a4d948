// Builds thousands of different bundled parts in one process, each with its mesh and B-rep, and watches its memory.
// Few parts need the kernel for those, so every fourth is also checked by it.
import { buildModel } from '../main/export/subject.ts';
import { peakMemory, rounded, type Benchmark } from './benchmark.ts';
import { partsOf, servicesIn, spread } from './families.ts';

/** The builds that the target speaks of, and as many again to show that memory has stopped rising. */
const BUILDS = 5000;
const STAGES = 10;
/** Megabytes. */
const LIMIT = 1024;
/** Memory has levelled off if so many last stages peak no more than this share above the others. */
const LAST = 3;
const GROWTH = 0.05;

export const measure: Benchmark = async ({ folder, quick, progress }) => {
  const services = await servicesIn(folder);
  const { catalogue, views } = services;
  const all = catalogue.families().flatMap((family) => partsOf(catalogue, family));
  const parts = spread(all, quick ? 250 : 2 * BUILDS);
  const peaks: number[] = [];
  for (let stage = 0; stage < STAGES; stage++) {
    // Each stage goes through the whole catalogue, so that the stages are alike.
    const waiting = parts.filter((_, i) => i % STAGES === stage);
    let peak = 0;
    const work = async (): Promise<void> => {
      for (let part = waiting.pop(); part; part = waiting.pop()) {
        const checked = waiting.length % 4 === 0 ? (['valid'] as const) : [];
        await buildModel(views, catalogue.viewOf(part), ['mesh', 'brep', 'properties', ...checked], {});
        peak = Math.max(peak, process.memoryUsage.rss() / 2 ** 20);
      }
    };
    await Promise.all([work(), work()]);
    peaks.push(peak);
    progress(`stage ${stage + 1} of ${STAGES}: ${rounded(peak)} MB`);
  }
  await services.close();
  const level = Math.max(...peaks.slice(-LAST)) <= (1 + GROWTH) * Math.max(...peaks.slice(0, -LAST));
  const half = rounded(Math.max(...peaks.slice(0, STAGES / 2)));
  const count = (share: number): string => (parts.length * share).toLocaleString('en');
  return {
    figures: [
      {
        work: `${count(1 / 2)} different builds in one process`,
        target: 'memory levels off under 1 GB',
        measured: `peak ${half} MB, and ${rounded(peakMemory())} MB after ${count(1)}`,
        met: level && peakMemory() < LIMIT,
      },
    ],
    tables: [
      {
        title: 'Peak memory in each tenth of the builds',
        rows: [
          [
            'Builds',
            ...peaks.map((_, i) => Math.round((parts.length * (i + 1)) / STAGES).toLocaleString('en')),
          ],
          ['MB', ...peaks.map(rounded)],
        ],
      },
    ],
  };
};
