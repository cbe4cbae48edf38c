import type { Diagnostic, Edition } from "../api.ts";

/** A project rewritten to edition 1.2. */
export interface Upgrade {
  /** The edition that it was read in. */
  readonly from: Edition;
  /** The files that changed, by path. */
  readonly files: Readonly<Record<string, UpgradedFile>>;
  /** Whether it had errors in its own edition. Then nothing is rewritten, and `remaining` holds those errors. */
  readonly isRefused: boolean;
  /** What could not be converted: the errors and warnings of the new text in edition 1.2. */
  readonly remaining: readonly Diagnostic[];
}

export interface UpgradedFile {
  readonly text: string;
  /** The lines that differ, in order. */
  readonly changes: readonly LineChange[];
}

export interface LineChange {
  /** Where the lines start in the old text and in the new one, from 1. */
  readonly oldLine: number;
  readonly newLine: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}
