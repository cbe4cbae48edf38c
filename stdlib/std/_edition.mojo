"""The program's edition, for the few places where only the wording or the layout of a result differs."""

comptime IS_OF_2024 = Bool(__mlir_op.`kindling.feature`[name="of_2024"]())
comptime IS_OF_TODAY = Bool(__mlir_op.`kindling.feature`[name="text_has_units"]())
