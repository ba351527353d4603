// What a behaviour says about itself in `behaviour.ts`. A manifest is data: scripts/derive.js reads it,
// and writes every list of behaviours from it. Paths are relative to the manifest.
import type { BehaviourName } from './ignoring.ts'

export interface Manifest {
  /** The folder's name, the module's in the package, and the word for `data-graft-ignore`. */
  name: string
  /** The attributes that a page writes for it. */
  attributes?: readonly string[]
  parts?: PartManifest[]
  /** Whether it stays out of `graftkit` and `graft.js`, as it has a dependency. @default false */
  isAddOn?: boolean
  /** Folders whose `index.ts` is one more entry of the package. */
  entries?: string[]
  /** The file of the few functions that every page downloads with the loader. */
  early?: string
  /** A function of the early file, which the loader calls at once with a way to fetch a part. */
  start?: string
}

/** What is fetched in one piece. One with only a name and a file is there for others to build on. */
export interface PartManifest {
  name: string
  /** Exports the functions that the other fields name. */
  file: string
  /** Files of css/, without their ending. */
  styles?: string[]
  claims?: ClaimManifest[]
  /** Does work for the whole page when the part is switched on. It may be called more than once. */
  prepare?: string
  /** Whether `load()` takes it by its name, and gives what its file exports. @default false */
  isModule?: boolean
  /** The name of an entry that switches on this part alone. */
  register?: string
  /** Makes it an extension, which those of some other parts' elements need that match a selector. */
  extends?: { parts: string[]; selector: string; isLazy?: boolean }
  /** What an extension gives to the `attach` of that part, and under which keys. */
  provides?: Record<string, string>
  /** The attributes that only this part reads. */
  attributes?: readonly string[]
}

export interface ClaimManifest {
  /** The loader follows a class on the element itself, and any other attribute on its ancestors too. */
  selector: string
  /** Is given the element and the extensions, and returns its cleanup. Without it, the claim only wakes its part. */
  attach?: string
  /**
   * When the loader fetches the part: as soon as the element is there, once it has a child, or when a
   * pointer or the focus comes to it. A click that comes too early is then held. @default 'load'
   */
  wake?: 'load' | 'content' | 'intent'
  /** A function of the early file, which says whether an element is a reason to fetch the part. */
  when?: string
  /** A function of the early file, which is given the click or submit and the element if the part fails. */
  instead?: string
  /** Those elements whose value exists only with script. Without the part, their form is not sent. */
  vital?: string
  /** CSS that keeps the layout as it will be, until the part has arrived. */
  reserve?: string
}

/** What a folder of `fields` says about its format, in `format.ts`. It becomes an extension of the field. */
export interface FormatManifest extends Pick<
  PartManifest,
  'name' | 'file' | 'styles' | 'attributes'
> {
  /** For each name in `data-graft-type` or `data-transform`, the function that makes its transform. */
  transforms: Record<string, string>
  /** The fields that need it, if `data-transform` does not name it. */
  selector?: string
}

/** A claim as the loader has it. */
export interface LoaderClaim extends Omit<ClaimManifest, 'attach' | 'when' | 'instead'> {
  part: string
  behaviour?: BehaviourName
  when?(element: Element): boolean
  instead?(event: Event, element: HTMLElement): void
  /** By part, the selector of the elements that need it too. */
  extensions?: Record<string, string>
  /** Those among them that an element attaches without. Its behaviour waits for them by itself. */
  lazy?: string[]
}
