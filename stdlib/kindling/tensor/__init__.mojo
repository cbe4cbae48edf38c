"""Numbers in any number of dimensions. Mojo had this module until 2025; in edition 1.2 it is Kindling's own.

```mojo
from tensor import Tensor

var grid = Tensor[DType.int32](2, 3)
grid[1, 2] = 7
print(grid.shape(), grid[5])
```

```output
2x3 7
```
"""

from .shape import TensorShape
from .tensor import Tensor
