/** A file that a plan names, as paths relative to the folder. */
export interface FileQuery {
  /** Where it may be, the likeliest first. */
  paths: string[];
  /** Failing those, any file whose path ends like this, in any case: a wikilink need not give its folder. */
  ending: string | null;
}

/** What plans link to or embed. Nothing outside the folder is ever found, whether by `..` or by a symbolic link. */
export interface LinkedCalls {
  /** The path of the file or folder, or null. */
  'linked.find'(request: FileQuery): string | null;
  /** An image as a `data:` address. */
  'linked.image'(request: { path: string }): string;
  /** A stamp that changes when the file is overwritten. */
  'linked.version'(request: { path: string }): string;
  /** A Mermaid diagram as a `data:` address. */
  'linked.diagram'(request: { source: string }): string;
  /** Shows it in the file manager, and never opens it. Desktop only. */
  'linked.reveal'(request: { path: string }): null;
}
