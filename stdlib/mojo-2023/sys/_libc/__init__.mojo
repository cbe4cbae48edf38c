"""The C functions that `external_call` can reach, with the signatures, constants and layouts of 64-bit Linux."""

from .dirent import closedir, opendir, readdir
from .errno import __errno_location, strerror
from .libm import (
    acos, acosh, asin, asinh, atan, atan2, atanh, cbrt, ceil, copysign, cos, cosh, erf, erfc, exp, exp2, expm1,
    fabs, floor, fmod, hypot, j0, j1, ldexp, lgamma, log, log10, log1p, log2, logb, nearbyint, nextafter, pow,
    remainder, rint, round, sin, sinh, sqrt, tan, tanh, tgamma, trunc, y0, y1, acos as acosf, acosh as acoshf,
    asin as asinf, asinh as asinhf, atan as atanf, atan2 as atan2f, atanh as atanhf, cbrt as cbrtf, ceil as ceilf,
    copysign as copysignf, cos as cosf, cosh as coshf, erf as erff, erfc as erfcf, exp as expf, exp2 as exp2f,
    expm1 as expm1f, fabs as fabsf, floor as floorf, fmod as fmodf, hypot as hypotf, j0 as j0f, j1 as j1f,
    ldexp as ldexpf, lgamma as lgammaf, log as logf, log10 as log10f, log1p as log1pf, log2 as log2f, logb as logbf,
    nearbyint as nearbyintf, pow as powf, remainder as remainderf, rint as rintf, round as roundf, sin as sinf,
    sinh as sinhf, sqrt as sqrtf, tan as tanf, tanh as tanhf, tgamma as tgammaf, trunc as truncf, y0 as y0f,
    y1 as y1f,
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
