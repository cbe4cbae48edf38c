"""The C functions that `external_call` can reach, with the signatures, constants and layouts of 64-bit Linux."""

from .dirent import closedir, opendir, readdir
from .errno import __errno_location, strerror
from .libm import (
    acos, asin, atan, atan2, cbrt, ceil, cos, cosh, exp, exp2, fabs, floor, hypot, log, log10, log2, pow, round,
    sin, sinh, sqrt, tan, tanh, trunc, sqrt as sqrtf, exp as expf, log as logf, sin as sinf, cos as cosf,
    tanh as tanhf, pow as powf, fabs as fabsf,
)
from .printf import dprintf, fprintf, printf, snprintf, sprintf
from .random import getrandom, rand, srand
from .stdio import (
    clearerr, fclose, fdopen, feof, ferror, fflush, fgetc, fgets, fileno, fopen, fputc, fputs, fread, fseek, ftell,
    fwrite, getc, getchar, getdelim, getline, perror, putchar, puts, rewind,
)
from .stdlib import (
    abort, abs, aligned_alloc, atof, atoi, atol, calloc, div, exit, free, getenv, labs, malloc, realloc, setenv,
    strtod, strtol, unsetenv,
)
from .string import (
    isalnum, isalpha, isdigit, islower, isspace, isupper, memchr, memcmp, memcpy, memmove, memset, strcat, strchr,
    strcmp, strcpy, strdup, strlen, strncmp, strncpy, strnlen, strrchr, strstr, tolower, toupper,
)
from .terminal import ioctl, tcgetattr, tcsetattr
from .time import (
    clock, clock_gettime, gettimeofday, gmtime, gmtime_r, localtime, localtime_r, mktime, nanosleep, sleep,
    strftime, strptime, time, timegm, usleep,
)
from .unistd import (
    access, chdir, close, getcwd, gethostname, getpid, isatty, lseek, mkdir, open, read, remove, rename, rmdir,
    unlink, write,
)
