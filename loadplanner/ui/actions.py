"""Every command of the window, declared once. The menus, the toolbar and the shortcuts are built from this."""

from collections.abc import Callable
from dataclasses import dataclass

from loadplanner.model.language import translatable
from loadplanner.ui import help as manual
from loadplanner.ui.exchange import Exchange
from loadplanner.ui.plan_commands import PlanCommands
from loadplanner.ui.routes import edit_routes
from loadplanner.ui.settings import Settings
from loadplanner.ui.site.commands import SiteCommands
from loadplanner.ui.workspace import Workspace


class CommandWindow(Workspace):
    """All of the main window that a command may use."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self.exchange, self.planner = Exchange(self), PlanCommands(self)
        self.site = SiteCommands(self)


Test = Callable[[CommandWindow], object]


@dataclass(frozen=True)
class Command:
    """`short` is its text in the toolbar. A command with `ticked` shows a tick in its menu."""

    text: str
    run: Test
    keys: str = ""
    icon: str = ""
    when: Test = bool
    short: str = ""
    tip: str = ""
    ticked: Test | None = None


def _has_job(window: CommandWindow) -> bool:
    return window.filing.started


def _has_plan(window: CommandWindow) -> bool:
    return window.document.plan is not None


def _may_plan(window: CommandWindow) -> bool:
    return window.filing.started and not window.planner.search.running


def _has_rest(window: CommandWindow) -> bool:
    plan = window.document.plan
    return _may_plan(window) and plan is not None and (bool(plan.left) or window.planner.has_locks)


def _print(window: CommandWindow) -> None:
    from loadplanner.ui.printing.dialog import show_print_preview

    window.planner.search.stop()
    show_print_preview(window, window.document)


def _save_pdf(window: CommandWindow) -> None:
    from loadplanner.ui.printing.dialog import export_pdf

    window.planner.search.stop()
    export_pdf(window, window.document)


def _edit_details(window: CommandWindow) -> None:
    from loadplanner.ui.printing.load_details import edit_load_details

    window.planner.search.stop()
    edit_load_details(window, window.document)


def _balance(window: CommandWindow) -> None:
    from loadplanner.ui.balance.dialog import BalanceDialog

    dialog = BalanceDialog(window.document, window)
    dialog.exec()
    dialog.deleteLater()


def _fit(window: CommandWindow) -> None:
    from loadplanner.ui.fit.dialog import ask_how_many_fit

    ask_how_many_fit(window)


COMMANDS = {
    "fit": Command(
        translatable("How &many fit?…"),
        _fit,
        "Ctrl+H",
        tip=translatable("Count one carton, drum, pallet or set against every vehicle"),
    ),
    "new": Command(translatable("&New job"), lambda w: w.exchange.new_job(), "Ctrl+N", "document"),
    "open": Command(
        translatable("&Open…"),
        lambda w: w.exchange.choose_and_open(),
        "Ctrl+O",
        "open",
        short=translatable("Open"),
        tip=translatable("Open an order file or a saved job"),
    ),
    "import": Command(
        translatable("&Import orders…"),
        lambda w: w.exchange.import_file(),
        "Ctrl+I",
        "import",
        short=translatable("Import"),
        tip=translatable("Add an order file to this job, or replace its order lines"),
    ),
    "paste_orders": Command(
        translatable("Import from the &clipboard…"), lambda w: w.exchange.import_clipboard(), "Ctrl+Shift+V"
    ),
    "template": Command(translatable("Save a &blank order form…"), lambda w: w.exchange.save_template()),
    "master": Command(translatable("Item &master…"), lambda w: w.exchange.edit_item_master()),
    "site": Command(translatable("Set up the site…"), lambda w: w.site.set_up()),
    "site_from_job": Command(
        translatable("Use this job's set-up for every new job"), lambda w: w.site.keep_from_job(), when=_has_job
    ),
    "open_site": Command(translatable("Open a site file…"), lambda w: w.site.open_file()),
    "save_site": Command(translatable("Save the site to a file…"), lambda w: w.site.save_file()),
    "routes": Command(
        translatable("R&outes…"), lambda w: edit_routes(w.document, w), when=lambda w: len(w.document.job.customers) > 1
    ),
    "save": Command(translatable("&Save"), lambda w: w.filing.save(), "Ctrl+S", "save", _has_job),
    "save_as": Command(translatable("Save &as…"), lambda w: w.filing.save_as(), "Ctrl+Shift+S", when=_has_job),
    "export": Command(
        translatable("E&xport…"),
        lambda w: w.exchange.export(),
        "Ctrl+E",
        "export",
        _has_job,
        translatable("Export"),
    ),
    "details": Command(
        translatable("Num&bers and seals…"), _edit_details, when=lambda w: w.document.plan and w.document.plan.loads
    ),
    "pdf": Command(translatable("Save load sheets as P&DF…"), _save_pdf, "Ctrl+Shift+P", when=_has_plan),
    "print": Command(
        translatable("&Print…"),
        _print,
        "Ctrl+P",
        "print",
        _has_plan,
        translatable("Print"),
        translatable("Preview and print the load sheets and labels"),
    ),
    "reprint": Command(
        translatable("Print what has c&hanged…"),
        lambda w: w.planner.report.print_changes(),
        when=_has_plan,
        tip=translatable("Only the sheets and labels that differ from those last printed"),
    ),
    "quit": Command(translatable("&Quit"), lambda w: w.close(), "Ctrl+Q"),
    "undo": Command(
        translatable("&Undo"),
        lambda w: w.document.undo_stack.undo(),
        "Ctrl+Z",
        "undo",
        lambda w: w.document.undo_stack.canUndo(),
        translatable("Undo"),
    ),
    "redo": Command(
        translatable("&Redo"),
        lambda w: w.document.undo_stack.redo(),
        "Ctrl+Y; Ctrl+Shift+Z",
        "redo",
        lambda w: w.document.undo_stack.canRedo(),
        translatable("Redo"),
    ),
    "find": Command(translatable("&Find in the table"), lambda w: w.find_in_table(), "Ctrl+F", "search", _has_job),
    "plan": Command(
        translatable("&Plan"),
        lambda w: w.planner.plan(),
        "F5",
        "plan",
        _may_plan,
        tip=translatable("Find the best plan for the whole order"),
    ),
    "stop": Command(
        translatable("&Stop"),
        lambda w: w.planner.search.stop(),
        "Shift+F5",
        "stop",
        lambda w: w.planner.search.running,
        tip=translatable("Stop searching and keep the best plan so far"),
    ),
    "rest": Command(
        translatable("Plan the &rest"),
        lambda w: w.planner.plan_the_rest(),
        "F6",
        "rest",
        _has_rest,
        tip=translatable("Keep what is locked and plan the rest around it"),
    ),
    "difference": Command(
        translatable("Place the &difference"),
        lambda w: w.planner.place_the_difference(),
        "Shift+F6",
        when=lambda w: _may_plan(w) and w.document.plan and w.document.plan.left,
        tip=translatable("Move nothing, and find a place for the pieces on the dock"),
    ),
    "repair": Command(
        translatable("Rep&air"),
        lambda w: w.planner.repair(),
        "F7",
        "repair",
        lambda w: _may_plan(w) and w.document.violations,
        tip=translatable("Mend the problems by moving as few pieces as possible"),
    ),
    "balance": Command(
        translatable("&Balance…"),
        _balance,
        "F8",
        "balance",
        lambda w: _may_plan(w) and w.tabs.page is None and w.document.load and w.document.load.pieces,
        translatable("Balance"),
        translatable("Bring this load's centre of gravity nearer the middle"),
    ),
    "by_hand": Command(
        translatable("Load by &hand"),
        lambda w: w.planner.load_by_hand(),
        when=lambda w: _may_plan(w) and w.document.job.items,
    ),
    "vehicles": Command(
        translatable("Choose &vehicles…"), lambda w: w.tables.choose("vehicles"), icon="truck", when=_has_job
    ),
    "next": Command(translatable("&Next tab"), lambda w: w.tabs.step(1), "Ctrl+PgDown; Ctrl+Tab", when=_has_plan),
    "previous": Command(
        translatable("&Previous tab"), lambda w: w.tabs.step(-1), "Ctrl+PgUp; Ctrl+Shift+Tab", when=_has_plan
    ),
    "tables": Command(
        translatable("&Tables"),
        lambda w: w.toggle_pane("tables"),
        "F3",
        when=_has_plan,
        ticked=lambda w: "tables" not in w.settings.hidden_panes,
    ),
    "wide": Command(
        translatable("&Wide tables"),
        lambda w: w.toggle_wide_tables(),
        "F4",
        "wide",
        _has_plan,
        tip=translatable("Give the tables the room of the plan, and back"),
        ticked=lambda w: w.wide_tables,
    ),
    "panel": Command(
        translatable("&Side panel"),
        lambda w: w.toggle_pane("panel"),
        "F9",
        when=_has_plan,
        ticked=lambda w: "panel" not in w.settings.hidden_panes,
    ),
    "guide": Command(translatable("&Guide"), manual.show_guide, "F1", "help"),
    "log": Command(translatable("Show the &log"), manual.show_log),
    "about": Command(translatable("&About LoadPlanner"), manual.show_about),
}

# "-" is a separator, ">name" a submenu of ui/menus.py, and "+name" the load editor's commands of that kind.
MENUS = {
    translatable(
        "&File"
    ): "new open >recent >examples - import paste_orders template - save save_as export - pdf print reprint - quit",
    translatable("&Edit"): "undo redo - find - +edit",
    translatable("&Plan"): "plan stop >time - rest difference repair balance - vehicles routes by_hand - fit",
    translatable("Ve&hicle"): "+load - details - next previous",
    translatable("&Site"): "site site_from_job master - open_site save_site",
    translatable("&View"): "+view - tables wide panel - >units >theme >language",
    translatable("He&lp"): "guide log - about",
}
