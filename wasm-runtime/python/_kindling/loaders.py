"""Steps in around the running of a module's top level."""


def intercept(spec, execute):
    """Has `execute(module, run)` called in place of `run(module)`. The module sees only its real loader."""
    if spec and spec.loader:
        spec.loader = _InterceptedLoader(spec.loader, execute)
    return spec


class _InterceptedLoader:
    def __init__(self, loader, execute):
        self._loader = loader
        self._execute = execute

    def __getattr__(self, name):
        return getattr(self._loader, name)

    def exec_module(self, module):
        module.__loader__ = module.__spec__.loader = self._loader
        self._execute(module, self._loader.exec_module)
