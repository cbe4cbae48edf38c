"""Computes types."""

comptime ConditionalType[*, Trait: type_of(AnyType), If: Bool, Then: AnyType, Else: AnyType] = downcast[Then if If else Else, Trait]
"""One of two types, which both have a trait."""
