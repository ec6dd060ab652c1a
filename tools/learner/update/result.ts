export interface Update {
  /** What the workbook was compared with: a branch, a folder or a package. */
  source: string;
  /** The paths that the new version adds, changes or drops, whether or not they were kept. */
  changed: string[];
  /** The folder that holds a copy of what was there before, if anything needed one. */
  backup?: string;
}
