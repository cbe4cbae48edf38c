/** How the values of a ground type are stored. Fields are laid out in order, as C would. */
import { membersOf } from "../check/resolve/members.ts";
import { meaningOfAlias } from "../check/session/queries.ts";
import { can, isTrivial, lifecycleOf } from "../check/types/lifecycle.ts";
import { fieldTypes, structBindings } from "../check/types/structs.ts";
import { byteSize, type IrType, irType, PTR } from "../ir/types.ts";
import { LIMITS } from "../limits.ts";
import {
  fieldsDependOnSize,
  invalidArrayLength,
  oddSimdWidth,
  simdTooWide,
  unsupportedElementType,
  valueTooLarge,
} from "../messages/instantiation.ts";
import { findDecorator } from "../model/declarations.ts";
import { DTYPES } from "../model/dtypes.ts";
import { substitute } from "../model/substitute.ts";
import { integerOf, pointerTo, type Term, type TermOf } from "../model/term.ts";
import { rawScalar } from "../primitives/raw-types.ts";
import { evaluate, nest } from "./evaluate.ts";
import { ElaborationError } from "./failure.ts";
import { memoFor, type World } from "./world.ts";

export interface Leaf {
  readonly type: IrType;
  readonly offset: number;
}

export interface FieldLayout {
  readonly type: Term;
  readonly offset: number;
  /** The index of its first leaf among the whole's. */
  readonly firstLeaf: number;
}

export interface Layout {
  readonly size: number;
  readonly align: number;
  /** Its scalars and vectors. Undefined if it holds an array or too many to move one by one. */
  readonly leaves: readonly Leaf[] | undefined;
  /** Passed and kept as its leaves, with no address. */
  readonly isDirect: boolean;
  /** Declared to be plain bits. */
  readonly isTrivial: boolean;
  /** Of a struct or a pack. */
  readonly fields: readonly FieldLayout[];
  /** Which operations need to run code, for it or for any part of it. */
  readonly needsCode: Readonly<Record<"copy" | "move" | "destroy", boolean>>;
}

const MOST_LEAVES = 16;
const WIDEST_ALIGNMENT = 16;
const NO_CODE = { copy: false, move: false, destroy: false } as const;

export function layoutOf(world: World, type: Term): Layout {
  const { layouts } = memoFor(world, type.flags);
  let layout = layouts.get(type.key);
  if (!layout) {
    layout = nest(world, () => computeLayout(world, type));
    if (layout.size > LIMITS.valueBytes) throw new ElaborationError(valueTooLarge(type));
    layouts.set(type.key, layout);
  }
  return layout;
}

function computeLayout(world: World, type: Term): Layout {
  if (type.kind === "struct") return structLayout(world, type);
  if (type.kind === "functionType") {
    const { closure } = type.head;
    const layout = leafLayout({ thin: [PTR], trait: [], escaping: [PTR, PTR], capturing: [PTR, PTR, PTR] }[closure]);
    return isTrivial(world.session, type)
      ? layout
      : { ...layout, isTrivial: false, needsCode: { copy: true, move: false, destroy: true } };
  }
  if (type.kind !== "raw") return leafLayout([]);
  switch (type.head) {
    case "simd":
      return leafLayout([vectorType(type)]);
    case "pointer":
      return leafLayout([PTR]);
    case "pack":
      return recordLayout(world, type.args[0].args);
    case "references":
      return recordLayout(world, type.args[0].args.map(pointerTo));
    case "array": {
      const count = Number(integerOf(type.args[0]));
      if (!(count >= 0)) throw new ElaborationError(invalidArrayLength(type.args[0]));
      const element = layoutOf(world, type.args[1]);
      return { ...element, size: element.size * count, leaves: undefined, isDirect: false, fields: [] };
    }
    case "inert":
      return { ...layoutOf(world, type.args[0]), isTrivial: true, fields: [], needsCode: NO_CODE };
    case "union": {
      const members = type.args[0].args.map((member) => layoutOf(world, member));
      const align = Math.max(1, ...members.map((member) => member.align));
      return {
        ...leafLayout([]),
        size: alignUp(Math.max(0, ...members.map((member) => member.size)), align),
        align,
        leaves: undefined,
        isDirect: false,
      };
    }
    default: {
      const lane = rawScalar(type.head)?.lane;
      return leafLayout(lane ? [irType(lane)] : []);
    }
  }
}

function vectorType({ args: [size, dtype] }: Term): IrType {
  const lanes = Number(integerOf(size));
  const lane = DTYPES[Number(integerOf(dtype))]?.lane;
  if (!lane) throw new ElaborationError(unsupportedElementType(dtype));
  if (lanes > LIMITS.simdWidth) throw new ElaborationError(simdTooWide(lanes));
  if (!(lanes > 0) || (lanes & (lanes - 1)) !== 0) throw new ElaborationError(oddSimdWidth(lanes));
  return irType(lane, lanes);
}

function leafLayout(types: readonly IrType[]): Layout {
  const size = types.length > 0 ? byteSize(types[0]) : 0;
  const leaves = types.map((type, i) => ({ type, offset: i * size }));
  return {
    size: size * types.length,
    align: Math.min(size || 1, WIDEST_ALIGNMENT),
    leaves,
    isDirect: true,
    isTrivial: true,
    fields: [],
    needsCode: NO_CODE,
  };
}

export function recordLayout(world: World, types: readonly Term[]): Layout {
  const parts = types.map((type) => layoutOf(world, type));
  const leaves: Leaf[] = [];
  let end = 0;
  const fields = parts.map((part, i): FieldLayout => {
    const field = { type: types[i], offset: alignUp(end, part.align), firstLeaf: leaves.length };
    for (const leaf of part.leaves ?? []) leaves.push({ type: leaf.type, offset: field.offset + leaf.offset });
    end = field.offset + part.size;
    return field;
  });
  const align = parts.reduce((widest, part) => Math.max(widest, part.align), 1);
  const isFlat = leaves.length <= MOST_LEAVES && parts.every((part) => part.leaves);
  const anyNeeds = (operation: keyof Layout["needsCode"]): boolean => parts.some((part) => part.needsCode[operation]);
  return {
    size: alignUp(end, align),
    align,
    leaves: isFlat ? leaves : undefined,
    isDirect: isFlat && parts.every((part) => part.isDirect),
    isTrivial: parts.every((part) => part.isTrivial),
    fields,
    needsCode: { copy: anyNeeds("copy"), move: anyNeeds("move"), destroy: anyNeeds("destroy") },
  };
}

function structLayout(world: World, type: TermOf<"struct">): Layout {
  const { session } = world;
  const { passing, copy, move, destroy, granted } = lifecycleOf(session, type.head);
  if (session.answers.fields.isInProgress(type.head)) throw new ElaborationError(fieldsDependOnSize(type.head));
  const record = recordLayout(
    world,
    fieldTypes(session, type).map((field) => evaluate(world, field)),
  );
  const [asked] = findDecorator(type.head.syntax, "align")?.args ?? [];
  const align = Math.max(record.align, asked?.value.kind === "integer" ? Number(asked.value.value) : 1);
  return {
    ...record,
    align,
    size: alignUp(record.size, align),
    isDirect: record.isDirect && passing !== "memory",
    isTrivial: record.isTrivial && passing === "trivial",
    // Where an operation is impossible, the "code" that it needs is an error.
    needsCode: forwardedNeeds(world, type) ?? {
      copy: declaredNeed(world, type, "copy") ?? (record.needsCode.copy || copy !== "fields"),
      move: declaredNeed(world, type, "move") ?? (record.needsCode.move || move !== "fields"),
      destroy:
        (declaredNeed(world, type, "destroy") ?? (record.needsCode.destroy || destroy !== "fields")) ||
        (granted.destroy !== undefined && !can(world, type, "destroy")),
    },
  };
}

const TRIVIALITY_FLAGS = {
  copy: "__copy_ctor_is_trivial",
  move: "__move_ctor_is_trivial",
  destroy: "__del__is_trivial",
} as const;

/** A struct may say for itself that an operation is trivial, so that what holds its values need not call its method. */
export function declaredNeed(world: World, type: Term, action: keyof Layout["needsCode"]): boolean | undefined {
  if (type.kind !== "struct") return undefined;
  const { session } = world;
  const alias = membersOf(session, type.head).get(TRIVIALITY_FLAGS[action]);
  const value = alias?.kind === "alias" ? meaningOfAlias(session, alias, alias.span).value : undefined;
  return value && integerOf(evaluate(world, substitute(value, structBindings(session, type)))) === 0n;
}

function alignUp(offset: number, align: number): number {
  return Math.ceil(offset / align) * align;
}

/** The library marks `@__forwards_lifecycle` a struct that copies, moves and destroys only a value of its parameters. */
function forwardedNeeds(world: World, { head, args: [held] }: TermOf<"struct">): Layout["needsCode"] | undefined {
  if (!findDecorator(head.syntax, "__forwards_lifecycle")) return undefined;
  return recordLayout(world, held.kind === "list" ? held.args : [held]).needsCode;
}
