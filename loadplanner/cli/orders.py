"""Reads an order file as the flags say, and reports how it was read."""

from argparse import Namespace
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TypeVar

from loadplanner.files import opening
from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.files.orders import layouts
from loadplanner.files.orders.corrections import IGNORE, Corrections
from loadplanner.files.orders.importer import header_of, read_orders
from loadplanner.files.orders.master import load_master, with_articles, with_own_pallets
from loadplanner.files.orders.reading import Reading
from loadplanner.files.orders.roles import ROLES, label, measure_of
from loadplanner.files.orders.sheets import choose_sheet
from loadplanner.files.tables.book import Book, column_index, column_letter
from loadplanner.files.tables.findings import Finding, Findings
from loadplanner.files.tables.loading import load_book
from loadplanner.files.vocabulary import words_of
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text

Say = Callable[..., None]
Stored = TypeVar("Stored")

_MOST_SKIPPED = 30
_OF_MASTER = "master:"


def import_orders(arguments: Namespace, say: Say, site: Job | None = None) -> Job:
    book = load_book(arguments.file, arguments.encoding, _separator(arguments.separator))
    corrections = _corrections(arguments)
    if not arguments.fresh and (remembered := _quietly(lambda: layouts.recall(book), say)):
        corrections = layouts.overlaid(remembered, corrections)
        say(tr("The corrections remembered for this layout are used. --fresh leaves them out."))
    corrections = _with_columns(
        corrections, [each for each in arguments.column if not each.startswith(_OF_MASTER)], book
    )
    asked: list[Finding] = []
    reading = read_orders(
        book,
        corrections,
        with_own_pallets(_master(arguments, asked, say, site), site),
        practice=arguments.practice != "off",
    )
    _check_answers(arguments.answer, asked + reading.findings, say)
    if arguments.command == "import" and any(column.role for column in reading.columns):
        say(*_report(reading), *reading.messages("note"))
    say(*(tr("Warning: {message}", message=message) for message in reading.messages("warning")))
    job = reading.accepted()
    if arguments.remember:
        layouts.remember(reading)
    return job


def _quietly(load: Callable[[], Stored], say: Say) -> Stored | None:
    """A damaged item master or list of layouts must not stop an import that can do without."""
    try:
        return load()
    except InputError as error:
        say(*(tr("Warning: {message}", message=problem) for problem in error.problems))
        return None


def _separator(text: str | None) -> str | None:
    separator = {"tab": "\t", "\\t": "\t", "space": " "}.get(text or "", text)
    if separator is not None and (len(separator) != 1 or separator in '"\r\n'):
        raise InputError(tr('--separator takes one character, "tab" or "space".'))
    return separator


def _corrections(arguments: Namespace) -> Corrections:
    return Corrections(
        sheet=next(iter(arguments.sheet), None),
        others={name: Corrections() for name in arguments.sheet[1:]},
        answers=dict(map(_answer, arguments.answer)),
        date=arguments.date,
        routes=frozenset(arguments.route),
        header_row=arguments.header_row,
        length_unit=arguments.length_unit,
        weight_unit=arguments.weight_unit,
        volume_unit=arguments.volume_unit,
        weight_per=arguments.weight_per,
        decimal=arguments.decimal and ("." if arguments.decimal == "point" else ","),
        skipped_rows=frozenset(arguments.skip_row),
    )


def _answer(flag: str) -> tuple[str, str]:
    question, _, answer = flag.partition("=")
    if not question.strip() or not answer.strip():
        raise InputError(tr("--answer {flag}: write QUESTION=ANSWER, as the question's message shows it.", flag=flag))
    return question.strip(), answer.strip()


def _check_answers(flags: list[str], findings: list[Finding], say: Say) -> None:
    """An answer with a typing error must not leave the default in force unnoticed."""
    choices: dict[str | None, list[str]] = defaultdict(list)
    for finding in findings:
        choices[finding.asks] += dict(finding.choices)
    for question, answer in map(_answer, flags):
        if not (offered := choices[question]):
            message = tr('This file raises no question "{name}", so its answer is not used.', name=question)
            say(tr("Warning: {message}", message=message))
        elif answer not in offered:
            flag, offered = f"{question}={answer}", list(dict.fromkeys(offered))
            raise InputError(tr("--answer {flag}: choose from {list}.", flag=flag, list=", ".join(offered)))


def _with_columns(corrections: Corrections, flags: list[str], book: Book) -> Corrections:
    """As in a spreadsheet, "South!C" is a column of one further sheet."""
    for flag in flags:
        name, _, rest = flag.partition("!")
        if rest and name != corrections.sheet and any(sheet.name == name for sheet in book.sheets):
            own = _with_column(replace(corrections.others.get(name, Corrections()), sheet=name), rest, book)
            corrections = replace(corrections, others={**corrections.others, name: own})
        else:
            corrections = _with_column(corrections, rest if rest and name == corrections.sheet else flag, book)
    return corrections


def _with_column(corrections: Corrections, flag: str, book: Book) -> Corrections:
    header = header_of(choose_sheet(book, corrections.sheet, Findings(answers=corrections.answers)), corrections)
    name, _, said = flag.rpartition("=")
    role, _, unit = said.strip().lower().replace("-", "_").partition(":")
    if role not in (*ROLES, IGNORE):
        choices = ", ".join((*ROLES, IGNORE))
        raise InputError(tr("--column {flag}: write COLUMN=MEANING, with one of: {list}.", flag=flag, list=choices))
    measure = measure_of(role)
    if unit and (measure is None or unit not in UNIT_SIZES[measure]):
        raise InputError(tr('--column {flag}: "{unit}" is not a unit for that column.', flag=flag, unit=unit))
    index = _column(name, [words_of(heading.text) for heading in header.headings], flag)
    return replace(corrections, roles={**corrections.roles, index: role}).with_unit(index, unit)


def _column(name: str, headings: list[tuple[str, ...]], flag: str) -> int:
    """A capital that is a column's letter is that column, even where another column is headed "H"."""
    by_letter = column_index(name) if name.isascii() and name.isalpha() and len(name) <= 2 else len(headings)
    if by_letter < len(headings) and (name.isupper() or words_of(name) not in headings):
        return by_letter
    if words_of(name) and words_of(name) in headings:
        return headings.index(words_of(name))
    raise InputError(tr('--column {flag}: the table has no column "{name}". Give its letter.', flag=flag, name=name))


def _master(arguments: Namespace, asked: list[Finding], say: Say, site: Job | None) -> Job | None:
    if arguments.master is None and site and site.items:
        return with_articles(Job(), site)
    if arguments.master is None:
        return None if arguments.fresh else _quietly(load_master, say)
    if opening.is_job_file(arguments.master):
        return with_articles(Job(), opening.read(arguments.master)[0])
    book, corrections = load_book(arguments.master), _corrections(arguments).for_a_master()
    if not arguments.fresh and (remembered := _quietly(lambda: layouts.recall(book), say)):
        corrections = layouts.overlaid(remembered, corrections)
    flags = [flag.removeprefix(_OF_MASTER) for flag in arguments.column if flag.startswith(_OF_MASTER)]
    reading = read_orders(book, _with_columns(corrections, flags, book), with_own_pallets(None, site), as_master=True)
    reading.column_prefix = _OF_MASTER
    asked += reading.findings
    say(*(tr("Warning: {message}", message=message) for message in reading.messages("warning")))
    master = reading.accepted()
    if arguments.remember:
        layouts.remember(reading)
    return master


def _report(reading: Reading) -> Iterator[str]:
    """What the preview shows: the columns, the skipped rows and the totals."""
    if reading.sheet.name:
        yield from (tr('Sheet "{name}"', name=name) for name in (*reading.taken, reading.sheet.name))
    for column in reading.columns:
        if column.role or column.heading.text or column.filled:
            meaning = label(column.role) if column.role else tr("kept as text")
            heading = f" {column.name}" if column.heading.text else ""
            yield f"  {column_letter(column.index)}{heading}: {meaning}" + (f", {column.unit}" if column.unit else "")
    for row, reason in list(reading.skipped.items())[:_MOST_SKIPPED]:
        yield "  " + tr("Row {row} is skipped: {reason}", row=row + 1, reason=reason)
    if len(reading.skipped) > _MOST_SKIPPED:
        yield "  " + tr("More rows skipped: {count}", count=count_text(len(reading.skipped) - _MOST_SKIPPED))
    if reading.at_level("problem"):
        return
    yield tr("Lines: {count}", count=count_text(len(reading.job.items)))
    for name, own, stated, _ in reading.compared():
        yield (
            tr("{name}: {own} (the file says {stated})", name=name, own=own, stated=stated)
            if stated
            else f"{name}: {own}"
        )
