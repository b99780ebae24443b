import type { ServiceContext } from '../service';
import { FollowedArchive } from './follow';

export interface ArchiveOnDemand {
  get(): Promise<FollowedArchive>;
  /** Null until `get` has listed the folder. */
  listed: FollowedArchive | null;
  /** Every file has been indexed. */
  isRead: boolean;
}

/** Starts the archive only when a window asks for it, so that indexing never delays the first plan. */
export function archiveOnDemand({ home, folder, onFolder, emit }: ServiceContext): ArchiveOnDemand {
  let opening: Promise<FollowedArchive> | undefined;
  onFolder(() => async () => (await opening)?.close());
  const archive: ArchiveOnDemand = {
    listed: null,
    isRead: false,
    get: () =>
      (opening ??= FollowedArchive.open(folder(), home, {
        listingChanged(change) {
          archive.isRead = change.indexed >= change.total;
          emit('archive.changed', change);
        },
        itemsChanged: () => emit('items.changed', null),
      }).then((opened) => {
        const { plans, indexed } = opened.list();
        archive.isRead = indexed >= plans.length;
        return (archive.listed = opened);
      })),
  };
  return archive;
}
