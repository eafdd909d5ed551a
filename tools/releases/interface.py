"""A release's public names and command-line options as text, and what today's code breaks of them."""

import ast
import dataclasses
import inspect
from collections.abc import Iterator
from enum import Enum
from importlib import import_module
from importlib.util import find_spec
from inspect import Parameter, Signature
from pathlib import Path
from typing import Any

import click

import payday_desktop
from payday_desktop.cli.main import payday

NAMES, OPTIONS = "names.txt", "options.txt"
_PACKAGE = Path(payday_desktop.__file__).parent
_POSITIONAL = (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD)
_BY_NAME = (Parameter.POSITIONAL_OR_KEYWORD, Parameter.KEYWORD_ONLY)
_VARIADIC = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)


def outline(sections: dict[str, list[str]]) -> str:
    """Each heading, with its entries indented below it."""
    return "".join(f"{head}\n" + "".join(f"  {each}\n" for each in body) for head, body in sections.items())


def sections_of(text: str) -> list[tuple[str, list[str]]]:
    sections: list[tuple[str, list[str]]] = []
    for line in text.splitlines():
        if line.startswith(" "):
            sections[-1][1].append(line.strip())
        else:
            sections.append((line, []))
    return sections


def _defined(body: list[ast.stmt], *, imports: bool = False) -> Iterator[str]:
    """The names that these statements bind. `import x as x` counts, as it does for a type checker."""
    for node in body:
        match node:
            case ast.FunctionDef(name=name) | ast.ClassDef(name=name):
                yield name
            case ast.AnnAssign(target=ast.Name(id=name)):
                yield name
            case ast.Assign(targets=targets):
                parts = (part for target in targets for part in ast.walk(target))
                yield from (p.id for p in parts if isinstance(p, ast.Name) and isinstance(p.ctx, ast.Store))
            case ast.ImportFrom(names=names):
                yield from (each.name for each in names if imports or each.asname == each.name)


def _is_ours(thing: Any) -> bool:
    return str(getattr(thing, "__module__", "")).startswith(payday_desktop.__name__)


def _constructor(kind: type) -> Signature | None:
    """None if it is a library's, such as Qt's or Exception's."""
    if issubclass(kind, Enum) or getattr(kind, "_is_protocol", False):
        return None
    if hasattr(kind, "_fields"):
        return inspect.signature(kind)
    if not inspect.isfunction(init := inspect.getattr_static(kind, "__init__")):
        return None
    parameters = list(inspect.signature(init).parameters.values())[1:]
    if dataclasses.is_dataclass(kind) and [each.kind for each in parameters] == [Parameter.VAR_KEYWORD]:
        # A sparse record takes its fields as **values.
        fields = dataclasses.fields(kind)
        parameters = [Parameter(each.name, Parameter.KEYWORD_ONLY, default=each.default) for each in fields]
    return Signature(parameters)


def _signature(thing: Any) -> Signature | None:
    if isinstance(thing, type):
        return _constructor(thing)
    try:
        return inspect.signature(thing)
    except (TypeError, ValueError):
        return None


def _written(signature: Signature) -> str:
    """Without types, and with a bare `=` for a default."""
    bare = [
        each.replace(annotation=each.empty, default=each.empty if each.default is each.empty else ...)
        for each in signature.parameters.values()
    ]
    return str(Signature(bare)).replace("=Ellipsis", "=")


def _parsed(written: str) -> Signature:
    parameters: list[Parameter] = []
    kind: Any = Parameter.POSITIONAL_OR_KEYWORD
    for word in filter(None, written.strip("()").split(", ")):
        name = word.strip("*=")
        if word == "/":
            parameters = [each.replace(kind=Parameter.POSITIONAL_ONLY) for each in parameters]
        elif word.startswith("**"):
            parameters.append(Parameter(name, Parameter.VAR_KEYWORD))
        elif word.startswith("*"):
            parameters += [Parameter(name, Parameter.VAR_POSITIONAL)] if name else []
            kind = Parameter.KEYWORD_ONLY
        else:
            parameters.append(Parameter(name, kind, default=... if word.endswith("=") else Parameter.empty))
    return Signature(parameters)


def _members(kind: type) -> Iterator[str]:
    """What the class declares, and what it has from private bases, which have no entry of their own."""
    for base in kind.__mro__:
        if base is kind or (_is_ours(base) and base.__name__.startswith("_")):
            for name, member in vars(base).items():
                if name.startswith("__"):
                    written_here = inspect.isfunction(member) and member.__code__.co_filename.startswith(
                        str(_PACKAGE)
                    )
                    if written_here and name not in ("__init__", "__post_init__"):
                        yield name
                elif not name.startswith("_") and name != "staticMetaObject":
                    yield name


def entries(name: str, thing: Any) -> Iterator[str]:
    """The lines that describe one public name."""
    if isinstance(thing, Enum) and name.endswith(f".{thing.name}"):
        yield f"{name} = {thing.value!r}"
    elif isinstance(thing, type) and _is_ours(thing) and name == thing.__name__:
        signature = _signature(thing)
        yield name + (_written(signature) if signature else "")
        fields = {*getattr(thing, "__dataclass_fields__", ()), *getattr(thing, "_fields", ())}
        for member in sorted(set(_members(thing)) - fields):
            yield from entries(f"{name}.{member}", getattr(thing, member))
    elif inspect.isroutine(inspect.unwrap(thing)) and (signature := _signature(thing)):
        yield name + _written(signature)
    else:
        yield name


def describe_names() -> str:
    sections = {}
    for path in sorted(_PACKAGE.rglob("*.py")):
        parts = path.relative_to(_PACKAGE.parent).with_suffix("").parts
        module = ".".join(parts).removesuffix(".__init__")
        sections[module] = []
        if path.stem != "__main__":
            body, held = ast.parse(path.read_text("utf-8")).body, vars(import_module(module))
            names = set(_defined(body, imports="__all__" in held))
            for name in sorted(each for each in names if each[0] != "_" or each == "__version__"):
                sections[module] += entries(name, held[name])
    return outline(sections)


def incompatibilities(old: Signature, new: Signature) -> Iterator[str]:
    """Why a call that suited `old` might not suit `new`."""
    places = [each for each in new.parameters.values() if each.kind in _POSITIONAL]
    kinds, kept = {each.kind for each in new.parameters.values()}, set()
    for place, was in enumerate(old.parameters.values()):
        if was.kind in _VARIADIC:
            if was.kind not in kinds or (was.kind == was.VAR_POSITIONAL and len(places) != place):
                yield f"{was} no longer takes what it took"
            continue
        now = new.parameters.get(was.name)
        if was.kind == was.POSITIONAL_ONLY:
            now = places[place] if place < len(places) else None
        if now is None or (was.kind in _BY_NAME and now.kind not in _BY_NAME):
            yield f"{was.name} is gone"
            continue
        kept.add(now.name)
        if was.kind in _POSITIONAL and places[place : place + 1] != [now]:
            yield f"{was.name} has moved"
        if was.default is not was.empty and now.default is now.empty:
            yield f"{was.name} is now required"
    for now in new.parameters.values():
        if now.name not in kept and now.kind not in _VARIADIC and now.default is now.empty:
            yield f"{now.name} is new and required"


def broken_entry(module: Any, entry: str) -> Iterator[str]:
    described, _, value = entry.partition(" = ")
    name, bracket, parameters = described.partition("(")
    thing = module
    try:
        for part in name.split("."):
            thing = getattr(thing, part)
    except AttributeError:
        yield f"{name} is gone"
        return
    if value and repr(getattr(thing, "value", None)) != value:
        yield f"{name} is no longer {value}"
    if bracket and (signature := _signature(thing)) is None:
        yield f"{name} no longer takes ({parameters}"
    elif bracket:
        yield from (f"{name}: {why}" for why in incompatibilities(_parsed(parameters), signature))


def broken_names(frozen: str) -> Iterator[str]:
    for name, listed in sections_of(frozen):
        try:
            # Importing a __main__ would run it.
            module = find_spec(name) if name.endswith(".__main__") else import_module(name)
        except ModuleNotFoundError:
            module = None
        if module is None:
            yield f"{name} is gone"
        else:
            yield from (f"{name}.{why}" for entry in listed for why in broken_entry(module, entry))


def every_command(command: click.Command = payday, name: str = "payday") -> dict[str, click.Command]:
    found = {name: command}
    if isinstance(command, click.Group):
        context = click.Context(command)
        for each in command.list_commands(context):
            found |= every_command(command.get_command(context, each), f"{name} {each}")
    return found


def _options(command: click.Command) -> dict[str, set[str]]:
    """Each flag, and each argument by its place, with what it accepts and whether it is required."""
    found, place = {}, 0
    for each in command.params:
        traits = {f"={choice}" for choice in getattr(each.type, "choices", ())}
        traits |= {"required"} if each.required else set()
        traits |= {"many"} if each.multiple or each.nargs < 0 else set()
        if isinstance(each, click.Option):
            traits.add("switch" if each.is_flag else "value")
            found |= dict.fromkeys([*each.opts, *each.secondary_opts], traits)
        else:
            found[f"#{(place := place + 1)}"] = traits
    return found


def describe_options(root: click.Command = payday) -> str:
    return outline(
        {
            name: [" ".join([flag, *sorted(traits)]) for flag, traits in sorted(_options(command).items())]
            for name, command in every_command(root).items()
        }
    )


def broken_options(frozen: str, root: click.Command = payday) -> Iterator[str]:
    commands = every_command(root)
    for name, listed in sections_of(frozen):
        if name not in commands:
            yield f"{name} is gone"
            continue
        old, new = {flag: set(traits) for flag, *traits in map(str.split, listed)}, _options(commands[name])
        for flag, traits in old.items():
            if flag not in new:
                yield f"{name} {flag} is gone"
            elif lost := traits - new[flag] - {"required"}:
                yield f"{name} {flag} has lost: {' '.join(sorted(lost))}"
        for flag, traits in new.items():
            if "required" in traits - old.get(flag, set()):
                yield f"{name} {flag} is now required"
