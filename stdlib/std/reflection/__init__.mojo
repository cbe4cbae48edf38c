"""Questions about types, at compile time."""

from .location import SourceLocation, call_location, source_location
from .reflect import Reflected, reflect
from .struct_fields import *
from .traits import *
from .type_info import get_base_type_name, get_function_name, get_linkage_name, get_type_name
