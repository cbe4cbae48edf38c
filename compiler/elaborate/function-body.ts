/** Writes the body of one instantiation, from the function's control-flow graph. */
import {
  type Call,
  type FlowBlock,
  type Instruction,
  type Operand,
  placeOfVariable,
  successorsOf,
  type Terminator,
} from "../flow/flow.ts";
import type { Block } from "../ir/ir.ts";
import { BOOL } from "../ir/types.ts";
import { LIMITS } from "../limits.ts";
import { bodyUnavailable, invalidUnrollFactor } from "../messages/instantiation.ts";
import { qualifiedName, type Variable } from "../model/declarations.ts";
import { integerOf, type TermOf } from "../model/term.ts";
import { ownedFunction } from "../ownership/functions.ts";
import type { Span } from "../source/source-file.ts";
import { irTypesOf, returnError, returnNormally } from "./abi.ts";
import { type Argument, callFunction, callLibrary, callValue, type Raised } from "./calls.ts";
import { writeConstant } from "./constants.ts";
import { ElaborationError } from "./failure.ts";
import { Frame } from "./frame.ts";
import { adaptFunction } from "./function-values.ts";
import type { Instance } from "./instances.ts";
import { copyValue, destroyValue, moveValue } from "./lifecycle.ts";
import { writeOperation } from "./operations.ts";
import { addressOf, fillFields, type Located, readValues, writeValues } from "./storage.ts";
import { borrow, writeView } from "./views.ts";
import type { World } from "./world.ts";

export function writeBody(world: World, instance: Instance): Block[] {
  const decl = instance.term.head;
  const flow = ownedFunction(world.session, decl);
  if (!flow || flow.isBroken) throw new ElaborationError(bodyUnavailable(decl, flow !== undefined));
  const frame = new Frame(world, instance);
  const { builder } = frame;
  const functionName = qualifiedName(decl);
  let span = decl.span;
  const moveTo = (next: Span): void => {
    if (!decl.span.file.isLibrary && (next !== span || !builder.origin))
      builder.origin = { span: next, functionName, inlinedAt: undefined };
    span = next;
  };
  try {
    const kept = keptBlocks(frame, flow.blocks[0], moveTo);
    frame.enter(flow, kept.keys());
    // A block with one way in continues the block before it, so that a wrapper stays one block.
    const starts = new Map<FlowBlock, Block>([[flow.blocks[0], builder.current]]);
    const continueAt = (next: FlowBlock): void => {
      if (kept.get(next) === 1) {
        starts.set(next, builder.current);
        return;
      }
      if (!starts.has(next)) starts.set(next, newBlockFor(frame, next));
      builder.jump(starts.get(next) as Block);
    };
    // In source order, which puts each block after the ones that dominate it.
    for (const block of flow.blocks) {
      if (!kept.has(block)) continue;
      builder.current = starts.get(block) as Block;
      for (const instruction of block.instructions) {
        moveTo(instruction.span);
        writeInstruction(frame, instruction);
      }
      moveTo(block.terminator.span);
      writeTerminator(frame, block.terminator, flow.self, continueAt);
    }
  } catch (error) {
    throw error instanceof ElaborationError
      ? error.through([{ span, within: () => instance.fn.name, instance: instance.term.key }])
      : error;
  }
  return builder.blocks;
}

function takenSide(frame: Frame, branch: Terminator & { kind: "parameterBranch" }): FlowBlock {
  return integerOf(frame.ground(branch.condition)) === 0n ? branch.whenFalse : branch.whenTrue;
}

/** The blocks that remain once each `@parameter if` is decided, with the number of edges into each. */
function keptBlocks(frame: Frame, entry: FlowBlock, moveTo: (span: Span) => void): Map<FlowBlock, number> {
  const kept = new Map([[entry, 0]]);
  for (const { terminator } of kept.keys()) {
    if (terminator.kind === "parameterBranch") moveTo(terminator.span);
    for (const next of terminator.kind === "parameterBranch"
      ? [takenSide(frame, terminator)]
      : successorsOf(terminator)) {
      kept.set(next, (kept.get(next) ?? 0) + 1);
    }
  }
  return kept;
}

function newBlockFor(frame: Frame, { unroll }: FlowBlock): Block {
  const block = frame.builder.newBlock();
  block.unroll = typeof unroll === "object" ? Number(integerOf(frame.ground(unroll))) : unroll;
  if (typeof block.unroll === "number" && !(block.unroll >= 1 && block.unroll <= LIMITS.unrollCount)) {
    throw new ElaborationError(invalidUnrollFactor(block.unroll));
  }
  return block;
}

function argumentOf(frame: Frame, operand: Operand): Argument {
  return operand.kind === "constant"
    ? { mode: "constant", term: frame.ground(operand.term) }
    : { ...frame.locate(operand.place), mode: operand.kind };
}

function borrowed(frame: Frame, operand: Operand): Located {
  return operand.kind === "constant"
    ? borrow(frame, argumentOf(frame, operand), frame.ground(operand.type))
    : frame.locate(operand.place);
}

function writeCall(frame: Frame, { callee, args, target }: Call): Raised | undefined {
  const values = args.map((arg) => argumentOf(frame, arg));
  const result = target && frame.locate(target);
  return callee.kind === "constant"
    ? callFunction(frame, frame.ground(callee.term), values, result)
    : callValue(frame, frame.locate(callee.place), values, result);
}

function writeInstruction(frame: Frame, instruction: Instruction): void {
  switch (instruction.kind) {
    case "call":
      writeCall(frame, instruction);
      break;
    case "constant":
      writeConstant(frame, frame.ground(instruction.term), frame.locate(instruction.target));
      break;
    case "copy":
    case "move":
      (instruction.kind === "copy" ? copyValue : moveValue)(
        frame,
        frame.locate(instruction.target).storage,
        frame.locate(instruction.source),
      );
      break;
    case "destroy":
      destroyValue(frame, frame.locate(instruction.place));
      break;
    case "operation": {
      const attributes = new Map([...instruction.attributes].map(([name, term]) => [name, frame.ground(term)]));
      writeOperation(
        frame,
        instruction.name,
        attributes,
        instruction.args.map((arg) => borrowed(frame, arg)),
        frame.locate(instruction.target),
      );
      break;
    }
    case "aggregate":
      fillFields(frame, frame.locate(instruction.target), (field, i) => {
        const value = argumentOf(frame, instruction.args[i]);
        if (value.mode === "constant") writeConstant(frame, value.term, field);
        else (value.mode === "take" ? moveValue : copyValue)(frame, field.storage, value);
      });
      break;
    case "view":
      writeView(
        frame,
        frame.locate(instruction.target),
        instruction.args.map((arg) => argumentOf(frame, arg)),
      );
      break;
    case "adaptFunction": {
      const target = frame.locate(instruction.target);
      writeValues(
        frame,
        target,
        adaptFunction(frame, borrowed(frame, instruction.args[0]), target.type as TermOf<"functionType">),
      );
      break;
    }
    case "addressOf":
      writeValues(frame, frame.locate(instruction.target), [addressOf(frame, borrowed(frame, instruction.args[0]))]);
      break;
    case "raising":
      frame.errorTrail.arise(instruction.span);
      break;
    case "parameterReturn":
      frame.instance.results ??= instruction.values.map((value) => frame.ground(value));
      break;
  }
}

function writeTerminator(
  frame: Frame,
  terminator: Terminator,
  self: Variable | undefined,
  continueAt: (next: FlowBlock) => void,
): void {
  const { builder, instance } = frame;
  const continueFrom = (block: Block, next: FlowBlock): void => {
    builder.current = block;
    continueAt(next);
  };
  switch (terminator.kind) {
    case "jump":
      continueAt(terminator.next);
      break;
    case "parameterBranch":
      continueAt(takenSide(frame, terminator));
      break;
    case "branch": {
      const [whenTrue, whenFalse] = builder.branch(readValues(frame, borrowed(frame, terminator.condition))[0]);
      continueFrom(whenTrue, terminator.whenTrue);
      continueFrom(whenFalse, terminator.whenFalse);
      break;
    }
    case "invoke": {
      // A function that cannot raise may stand in for one that can; its error path is then never taken.
      const error = frame.locate(terminator.error);
      const raised = writeCall(frame, terminator.call) ?? neverRaised(frame, error);
      const [onError, next] = builder.branch(raised.failed);
      builder.current = onError;
      writeValues(frame, error, raised.error);
      frame.errorTrail.arise(terminator.span);
      continueAt(terminator.onError);
      continueFrom(next, terminator.next);
      break;
    }
    case "return": {
      const value = terminator.value ?? (self && placeOfVariable(self));
      returnNormally(frame, instance.abi, value && frame.locate(value).storage);
      break;
    }
    case "raise": {
      const error = frame.locate(terminator.error);
      if (instance.abi.error) returnError(frame, instance.abi, readValues(frame, frame.errorTrail.leave(error)));
      else callLibrary(frame, "builtin/_lifecycle", "_raised_implicitly", [{ ...error, mode: "take" }]);
      break;
    }
    case "missingReturn":
      throw new ElaborationError({ notes: [], ...terminator.problem });
  }
}

function neverRaised({ world, builder }: Frame, { type }: Located): Raised {
  return {
    failed: builder.zero(BOOL),
    error: irTypesOf(world, { type, byAddress: false }).map((leaf) => builder.zero(leaf)),
  };
}
