/** Writes the body of one instantiation, from the function's control-flow graph. */

import {
  type Call,
  type FlowBlock,
  type Input,
  type Instruction,
  placeOfVariable,
  type Terminator,
} from "../flow/flow.ts";
import type { Block } from "../ir/ir.ts";
import { BOOL } from "../ir/types.ts";
import { LIMITS } from "../limits.ts";
import { bodyUnavailable, invalidUnrollFactor } from "../messages/instantiation.ts";
import { spell } from "../messages/spelling.ts";
import { qualifiedName } from "../model/declarations.ts";
import { integerOf, NEVER_TYPE, type TermOf } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import type { Span } from "../source/source-file.ts";
import { irTypesOf, returnError, returnNormally } from "./abi.ts";
import { type CallInput, callFunction, callRuntime, callValue, type Outcome, verifySameType } from "./calls.ts";
import { writeConstant } from "./constants.ts";
import { ElaborationError } from "./failure.ts";
import { Frame } from "./frame.ts";
import { adaptFunction } from "./function-values.ts";
import type { Instance } from "./instances.ts";
import { copyValue, destroyValue, moveValue } from "./lifecycle.ts";
import { writeOperation } from "./operations.ts";
import { addressOf, fillFields, type Located, readValues, writeValues } from "./storage.ts";
import { borrow, giveTo, writeView } from "./views.ts";
import type { Visit } from "./visits.ts";
import { planVisits } from "./visits.ts";
import type { World } from "./world.ts";

export function writeBody(world: World, instance: Instance): Block[] {
  const decl = instance.term.head;
  const flow = world.shared.functions.owned(decl);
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
    const visits = planVisits(flow, frame.whole, (term, { block, turn }) => {
      moveTo(block.terminator.span);
      frame.turn = turn;
      return frame.ground(term);
    });
    frame.enter(flow, new Set(visits.map(({ block }) => block)));
    // A block with one way in continues the block before it, so that a wrapper stays one block.
    const starts = new Map<Visit, Block>([[visits[0], builder.current]]);
    const continueAt = (next: Visit): void => {
      if (next.edgesIn === 1) {
        starts.set(next, builder.current);
        return;
      }
      if (!starts.has(next)) starts.set(next, newBlockFor(frame, next.block));
      builder.jump(starts.get(next) as Block);
    };
    for (const visit of visits) {
      const { instructions, terminator } = visit.block;
      frame.turn = visit.turn;
      builder.current = starts.get(visit) as Block;
      for (const instruction of instructions) {
        moveTo(instruction.span);
        writeInstruction(frame, instruction);
      }
      moveTo(terminator.span);
      if (terminator.kind === "parameterBranch" || terminator.kind === "parameterLoop")
        continueAt([...visit.next.values()][0]);
      else writeTerminator(frame, terminator, flow.namedResult, (block) => continueAt(visit.next.get(block) as Visit));
    }
  } catch (error) {
    throw error instanceof ElaborationError
      ? error.through([{ span, within: () => spell(instance.term), instance: instance.term.key }])
      : error;
  }
  return frame.callers.finish(world, builder.blocks);
}

function newBlockFor(frame: Frame, { unroll }: FlowBlock): Block {
  const block = frame.builder.newBlock();
  block.unroll = typeof unroll === "object" ? Number(integerOf(frame.ground(unroll))) : unroll;
  if (typeof block.unroll === "number" && !(block.unroll >= 1 && block.unroll <= LIMITS.unrollCount)) {
    throw new ElaborationError(invalidUnrollFactor(block.unroll));
  }
  return block;
}

function argumentOf(frame: Frame, operand: Input): CallInput {
  if (operand.kind === "constant") return { mode: "constant", term: frame.ground(operand.term) };
  const { type, storage } = frame.locate(operand.place);
  return { type, storage, mode: operand.kind };
}

function borrowed(frame: Frame, operand: Input): Located {
  return operand.kind === "constant"
    ? borrow(frame, argumentOf(frame, operand), frame.ground(operand.type))
    : frame.locate(operand.place);
}

function writeCall(frame: Frame, { callee, args, target, argumentsAt }: Call): Outcome | undefined {
  frame.callers.current = argumentsAt;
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
      fillFields(frame, frame.locate(instruction.target), (field, i) =>
        giveTo(frame, field, argumentOf(frame, instruction.args[i])),
      );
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
  namedResult: Variable | undefined,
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
    case "branch": {
      const [whenTrue, whenFalse] = builder.branch(readValues(frame, borrowed(frame, terminator.condition))[0]);
      continueFrom(whenTrue, terminator.whenTrue);
      continueFrom(whenFalse, terminator.whenFalse);
      break;
    }
    case "invoke": {
      // A function that cannot raise may stand in for one that can; its error path is then never taken.
      const error = frame.locate(terminator.error);
      const raised = writeCall(frame, terminator.call);
      const [onError, next] = builder.branch(raised?.failed ?? builder.zero(BOOL));
      builder.current = onError;
      if (raised) {
        verifySameType(frame.world, raised.error.type, error.type);
        moveValue(frame, error.storage, raised.error);
      } else if (error.storage.kind === "registers") {
        writeValues(
          frame,
          error,
          irTypesOf(frame.world, { type: error.type, byAddress: false }).map((leaf) => builder.zero(leaf)),
        );
      }
      frame.errorTrail.arise(terminator.span);
      continueAt(terminator.onError);
      continueFrom(next, terminator.next);
      break;
    }
    case "return": {
      const value = terminator.value ?? (namedResult && placeOfVariable(namedResult));
      returnNormally(frame, instance.abi, value && frame.locate(value).storage);
      break;
    }
    case "raise": {
      const error = frame.locate(terminator.error);
      if (instance.abi.error) returnError(frame, instance.abi, frame.errorTrail.leave(error), frame.errorSlot);
      else if (error.type !== NEVER_TYPE) callRuntime(frame, "raisedImplicitly", [{ ...error, mode: "take" }]);
      break;
    }
    case "missingReturn":
      throw new ElaborationError({ notes: [], ...terminator.problem });
  }
}
