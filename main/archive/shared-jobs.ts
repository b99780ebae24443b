import type { ArchiveOptions } from './archive';
import { createJobs, type IndexJobs, type Progress } from './jobs';

type ByFolder = {
  [Name in keyof IndexJobs]: (
    folder: number,
    ...args: Parameters<IndexJobs[Name]>
  ) => ReturnType<IndexJobs[Name]>;
};

/**
 * The index's jobs for many folders on one thread. Each folder is named by the number that it was opened
 * with.
 */
export interface SharedJobs extends ByFolder {
  open(folder: number, options: ArchiveOptions): void;
  close(folder: number): Promise<void>;
}

export interface SharedProgress {
  folder: number;
  progress: Progress;
}

export function createSharedJobs(report: (progress: SharedProgress) => void): SharedJobs {
  const folders = new Map<number, ReturnType<typeof createJobs>>();
  const jobsOf = (folder: number): ReturnType<typeof createJobs> => folders.get(folder)!;
  return {
    open: (folder, options) =>
      void folders.set(
        folder,
        createJobs(options, (progress) => report({ folder, progress })),
      ),
    sync: (folder, ...args) => jobsOf(folder).sync(...args),
    audit: (folder) => jobsOf(folder).audit(),
    search: (folder, ...args) => jobsOf(folder).search(...args),
    async close(folder) {
      await jobsOf(folder).stop();
      folders.delete(folder);
    },
  };
}
