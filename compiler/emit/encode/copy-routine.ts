/** `memory.copy` calls into the engine, which for a few bytes takes longer than copying them. */
import type { Binaryen, Expression, Module } from "./binaryen.ts";

const LONGEST_SHORT_COPY = 32;

/** Adds a function like `memory.copy`, which does a short copy as two accesses that may overlap. */
export function addCopyRoutine({ api }: Binaryen, module: Module, name: string): void {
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
