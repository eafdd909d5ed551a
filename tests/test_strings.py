"""The catalogues hold every string, translations keep their placeholders, and no text goes around them."""

import ast
import re
from collections import defaultdict
from string import Formatter

import pytest

from payday_desktop.i18n import LANGUAGES, SOURCE_LANGUAGE, read_catalogue
from tools import strings

QT_SHOWS = re.compile(
    r"set(Text|PlainText|Html|(Window)?Title|ToolTip|StatusTip|WhatsThis|PlaceholderText|Accessible\w+"
    r"|(Informative|Detailed|Label|Tab|Item|SpecialValue)Text|\w*HeaderLabels|Prefix|Suffix)"
    r"|add(Action|Menu|Tab|Item|Items|Row|Section)|insert(Tab|Item)|showMessage|drawText"
    r"|get(Open|Save)FileNames?|Q(Label|\w+Button|CheckBox|GroupBox|Action|Menu|\w+WidgetItem|MessageBox)"
)
SHOWN_PARAMETERS = {"text", "title", "heading", "advice", "action", "placeholder", "caption"}
SHOWN_KEYWORDS = {"placeholderText", "toolTip", "windowTitle", "accessibleName", *SHOWN_PARAMETERS}
# Markup, colours, names, and capitals such as IR's codes stay the same in every language.
SAME_EVERYWHERE = re.compile(
    r"<[^>]*>|&\w+;|#[0-9a-f]{6}|Payday Desktop|myIR|KiwiSaver|^English \(New Zealand\)$|^Te reo Māori$"
)


@pytest.fixture(scope="module")
def wanted():
    return strings.extract()


def placeholders(text):
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}


def mismatched(catalogue):
    return [text for text, done in catalogue.items() if done and placeholders(done) != placeholders(text)]


def parse(folder):
    return {path: ast.parse(path.read_bytes()) for path in sorted(folder.rglob("*.py"))}


def own_makers(trees):
    """Which arguments of our own functions and widgets end up on the screen, by their names."""
    positions = defaultdict(set)
    for owner in (node for tree in trees for node in ast.walk(tree)):
        if isinstance(owner, ast.Module | ast.ClassDef):
            for function in (each for each in owner.body if isinstance(each, ast.FunctionDef)):
                names = [each.arg for each in function.args.args if each.arg != "self"]
                called = owner.name if function.name == "__init__" else function.name
                positions[called] |= {n for n, name in enumerate(names) if name in SHOWN_PARAMETERS}
    return positions


def words_in(node):
    match node:
        case ast.Constant(str(text)) if re.search("[A-Za-z][a-z]", SAME_EVERYWHERE.sub("", text)):
            yield text
        case ast.JoinedStr(parts) | ast.List(parts) | ast.Tuple(parts) | ast.BoolOp(_, parts):
            yield from (text for part in parts for text in words_in(part))
        case ast.IfExp(_, first, second) | ast.BinOp(first, _, second):
            yield from (*words_in(first), *words_in(second))
        case ast.FormattedValue(inner) | ast.Call(ast.Attribute(inner, "format" | "join")):
            yield from words_in(inner)
        case ast.Call(ast.Name("tooltip" | "literal"), [inner]):
            yield from words_in(inner)


def untranslated(tree, makers):
    for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", "")
        shown = [each for n, each in enumerate(call.args) if QT_SHOWS.fullmatch(name) or n in makers[name]]
        # A box's item is followed by its data, which nobody sees.
        shown = shown[:1] if name == "addItem" else shown
        shown += [each.value for each in call.keywords if each.arg in SHOWN_KEYWORDS]
        yield from ((call.lineno, text) for argument in shown for text in words_in(argument))


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_string_is_missing_from_the_catalogue(wanted, language):
    missing = sorted(wanted.keys() - read_catalogue(language).keys())
    assert not missing, f"{len(missing)} are missing, such as {missing[:5]}. Run: python3 run.py strings"


@pytest.mark.parametrize("language", LANGUAGES)
def test_translations_keep_their_placeholders(language):
    assert mismatched(read_catalogue(language)) == []


@pytest.mark.parametrize("done", ["Kua tukuna", "{n} {name} {extra}", "{n} {ingoa}", "{n:d} {name}", "{} {}"])
def test_a_placeholder_lost_or_invented_is_noticed(done):
    assert mismatched({"{n} for {name}": done, "{a} of {b}": "{b}, {a}", "{c}": ""}) == ["{n} for {name}"]


def test_every_call_gives_the_placeholders_of_its_text():
    wrong = []
    for path, tree in parse(strings.PACKAGE).items():
        for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
            name, given = strings.called(call), {each.arg for each in call.keywords}
            if name in ("tr", "trn") and None not in given:
                texts = strings.texts_of(call, path.name)
                needed = {field for text in texts for field, *_ in placeholders(text)}
                if needed - given - ({"n"} if name == "trn" else set()):
                    wrong.append(f"{path.name}:{call.lineno}")
    assert wrong == []


def test_no_text_reaches_qt_without_tr():
    trees = parse(strings.PACKAGE / "ui")
    makers = own_makers(trees.values())
    found = [(path.name, *each) for path, tree in trees.items() for each in untranslated(tree, makers)]
    assert found == []


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ('box.setText("Save")', ["Save"]),
        ('QLabel(f"{n} people")', [" people"]),
        ('label("Late" if late else tr("Due"), "muted")', ["Late"]),
        ('QLineEdit(placeholderText="Search")', ["Search"]),
        ('box.setToolTip(tooltip("Due {}".format(day)))', ["Due {}"]),
        ('box.addItem(tr("Weekly"), "weekly"); label(f"PAYE: {amount}"); box.setObjectName("search")', []),
    ],
)
def test_text_without_tr_is_noticed(code, expected):
    makers = own_makers([ast.parse("def label(text, role): ...")])
    assert [text for _, text in untranslated(ast.parse(code), makers)] == expected


def test_only_our_own_functions_are_extracted():
    code = 'tr("A"); trn("B", "C", n); mark("D"); i18n.tr("E" if x else "F"); notices.mark(desk, 1); tr(name)'
    assert list(strings.texts_in(code, "sample.py")) == list("ABCDEF")


@pytest.mark.parametrize("code", ['tr(f"Hello {name}")', 'tr("A" + b)', 'tr("{}".format(a))', "mark(name)"])
def test_text_put_together_first_is_refused(code):
    with pytest.raises(strings.NotLiteral, match=r"sample\.py:1"):
        list(strings.texts_in(code, "sample.py"))


def test_updating_keeps_translations_and_drops_what_has_gone(tmp_path):
    (tmp_path / "screen.py").write_text('tr("Today"); tr("New & <odd>")', encoding="utf-8")
    known = {"Today": strings.Translation("Tēnei rā", True, "why"), "Gone": strings.Translation("Kua ngaro")}
    path = tmp_path / "payday_mi_NZ.ts"
    path.write_text(strings.render("mi_NZ", {text: ["screen"] for text in known}, known), encoding="utf-8")

    assert list(strings.update(tmp_path, tmp_path))[1] == "payday_mi_NZ.ts: 2 strings, 1 untranslated"
    assert strings.read(path) == {"Today": known["Today"], "New & <odd>": strings.Translation()}
    assert strings.read(tmp_path / f"payday_{SOURCE_LANGUAGE}.ts")["New & <odd>"].text == "New & <odd>"
