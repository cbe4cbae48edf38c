/** The few functions that are written in Wasm itself. */
import { GLOBALS } from "../../ir/module-layout.ts";
import type { Signature } from "../graph.ts";
import type { Routine } from "../symbols.ts";
import type { Binaryen, Expression, Module } from "./binaryen.ts";
import { TABLE_NAME } from "./expressions.ts";

interface RoutineDefinition {
  readonly signature: Signature;
  readonly add: (binaryen: Binaryen, module: Module, name: string) => void;
}

export const ROUTINES: Readonly<Record<Routine, RoutineDefinition>> = {
  copy_bytes: { signature: { params: ["i32", "i32", "i32"], results: [] }, add: addCopyRoutine },
  start_thread: { signature: { params: ["i32", "i32", "i32", "i32"], results: [] }, add: addStartThread },
};

const LONGEST_SHORT_COPY = 32;

/**
 * `memory.copy` calls into the engine, which for a few bytes takes longer than copying them. This does a short copy as
 * two accesses that may overlap.
 */
function addCopyRoutine({ api }: Binaryen, module: Module, name: string): void {
  const { i32, i64, v128, local } = module;
  const [destination, source, count] = [0, 1, 2].map((index) => (): Expression => local.get(index, api.i32));
  const widths = [
    { bytes: 16, type: api.v128, load: v128.load, store: v128.store },
    { bytes: 8, type: api.i64, load: i64.load, store: i64.store },
    { bytes: 4, type: api.i32, load: i32.load, store: i32.store },
    { bytes: 2, type: api.i32, load: i32.load16_u, store: i32.store16 },
    { bytes: 1, type: api.i32, load: i32.load8_u, store: i32.store8 },
  ];
  const when = (condition: Expression, ...steps: Expression[]): Expression =>
    module.if(condition, module.block(null, [...steps, module.return()]));

  const long = when(
    i32.gt_u(count(), i32.const(LONGEST_SHORT_COPY)),
    module.memory.copy(destination(), source(), count()),
  );
  const short = widths.map(({ bytes, type, load, store }, index) => {
    const tail = (start: Expression): Expression => i32.add(start, i32.sub(count(), i32.const(bytes)));
    return when(
      i32.ge_u(count(), i32.const(bytes)),
      local.set(3 + index, load(0, 0, tail(source()))),
      store(0, 0, destination(), load(0, 0, source())),
      store(0, 0, tail(destination()), local.get(3 + index, type)),
    );
  });
  const params = api.createType([api.i32, api.i32, api.i32]);
  module.addFunction(
    name,
    params,
    api.none,
    widths.map(({ type }) => type),
    module.block(null, [long, ...short]),
  );
}

function addStartThread({ api }: Binaryen, module: Module, name: string): void {
  const [entry, argument, stackLow, stackHigh] = [0, 1, 2, 3].map((index) => module.local.get(index, api.i32));
  const body = module.block(null, [
    module.global.set(GLOBALS.stackLimit, stackLow),
    module.global.set(GLOBALS.stackPointer, module.i32.and(stackHigh, module.i32.const(-16))),
    module.call_indirect(TABLE_NAME, entry, [argument], api.i32, api.none),
  ]);
  module.addFunction(name, api.createType([api.i32, api.i32, api.i32, api.i32]), api.none, [], body);
}
