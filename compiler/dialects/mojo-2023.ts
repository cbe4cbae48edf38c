import type { Dialect } from "./dialect.ts";
import { GRAMMAR_2023 } from "./grammar.ts";

export const MOJO_0_5: Dialect = {
  grammar: GRAMMAR_2023,
  prelude: "builtin",
  // The second holds the modules as they were named before the SDK, such as `DType` and `Vector`.
  importRoots: [{ folder: "" }, { folder: "_pre_sdk" }],
  items: {
    bool: "builtin/bool:Bool",
    dtype: "builtin/dtype:DType",
    simd: "builtin/simd:SIMD",
    int: "builtin/int:Int",
    intLiteral: "builtin/int_literal:IntLiteral",
    floatLiteral: "builtin/float_literal:FloatLiteral",
    stringLiteral: "builtin/string_literal:StringLiteral",
    string: "builtin/string:String",
    error: "builtin/error:Error",
    object: "builtin/object:object",
    slice: "builtin/builtin_slice:slice",
    optional: "collections/optional:Optional",
    reference: "memory/unsafe:Reference",
    tuple: "builtin/tuple:Tuple",
    listLiteral: "builtin/tuple:ListLiteral",
    variadicList: "builtin/builtin_list:VariadicList",
    variadicPlaces: "builtin/builtin_list:VariadicListMem",
    keywordArguments: "builtin/builtin_list:KeywordArguments",
    allocate: "memory/_allocator:_allocate",
    free: "memory/_allocator:_free",
    reportUnhandled: "builtin/error:_report_unhandled",
    leaveFunction: "builtin/_error_trail:_leave_function",
    raisedImplicitly: "builtin/_lifecycle:_raised_implicitly",
    pythonName: "python/_cells:_cell_global",
    pythonCell: "python/_cells:_run_cell",
  },
  leaks: { modules: ["math", "random"], inNotebooks: { Python: "python" } },
  rules: {
    def: "dynamic",
    changedArguments: "copied",
    declarationByAssignment: "dynamicFunctions",
    conversions: "unmarked",
    abilities: "methods",
    traitsProvide: false,
    loopVariables: "owned",
    loopItemsTakeBrackets: false,
    assignmentOrder: "valueFirst",
    captures: "copies",
    defTypes: "pointers",
    overlappingArguments: "warning",
    overloadTies: "mutableFirst",
  },
};

export const MOJO_0_7: Dialect = { ...MOJO_0_5, rules: { ...MOJO_0_5.rules, loopItemsTakeBrackets: true } };
