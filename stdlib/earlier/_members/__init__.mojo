"""Under the name of each struct or trait of `std`, the members that editions 24.6 and 25.7 add to it."""

from .literals import FloatLiteralMembers as FloatLiteral
from .literals import IntLiteralMembers as IntLiteral
from .numbers import BoolMembers as Bool
from .numbers import DTypeMembers as DType
from .numbers import FPUtilsMembers as FPUtils
from .numbers import IntegerMembers as _Integer
from .numbers import SIMDMembers as SIMD
from .others import GlobalMembers as _Global
from .others import PythonObjectMembers as PythonObject
from .pointer import OriginMembers as Origin
from .pointer import PointerMembers as Pointer
from .protocols import HashableMembers as Hashable
from .protocols import WritableMembers as Writable
from .protocols import WriterMembers as Writer
from .sequences import ArrayMembers as Array
from .sequences import ListMembers as List
from .sequences import SpanMembers as Span
from .sequences import TupleMembers as Tuple
from .text import StringMembers as String
from .text import StringSpanMembers as StringSpan
from .text import TextMembers as _TextMethods
