/** A click on the picture. `name` is what `nameOf` called the control when the picture was taken. */
export interface PictureClick {
  name: string;
  label: string;
}

/** What the script that paints the picture leaves for the app. */
export interface ShownPicture {
  view: 'plan' | 'inbox';
  /** Its first item. The live page is not ready until it has one too. */
  firstItem: HTMLElement | null;
  /** Shows the live page, and hands over the clicks so far and each that is still aimed at the picture. */
  lift(take: (clicks: PictureClick[]) => void): void;
}

declare global {
  interface Window {
    shownPicture?: ShownPicture;
  }
}
