"""Orders in and tables out. The readers and writers are imported when first used, to keep the start quick."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from loadplanner.editing.order_lines import added, replaced
from loadplanner.files import opening
from loadplanner.files.equipment import filled_in, with_lanes_of, with_rows
from loadplanner.files.jobfile import SUFFIX, read_job_file
from loadplanner.files.practice import with_practice
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.quantities import IMPERIAL, METRIC
from loadplanner.model.validation import job_flaws
from loadplanner.ui.changes.new_orders import take_orders
from loadplanner.ui.file_dialogs import name_to_open, name_to_save
from loadplanner.ui.messages import ask, tell, wait_for
from loadplanner.ui.workspace import Workspace


class Exchange:
    def __init__(self, window: Workspace) -> None:
        self._window = window

    def new_job(self) -> None:
        window = self._window
        if window.filing.may_drop_work():
            window.filing.begin(
                window.tables.library.started(
                    with_practice(Job(units=IMPERIAL if window.settings.units == "imperial" else METRIC))
                )
            )
            window.tables.show_section("items")
            window.tables.current.go_to(window.tables.current.model.index(0, 0))

    def choose_and_open(self) -> None:
        window, suffixes = self._window, (*opening.ORDER_SUFFIXES, SUFFIX, ".json")
        if path := name_to_open(window, tr("Open"), window.settings.folder, tr("Orders and jobs"), suffixes):
            self.open(path)

    def open(self, path: Path) -> None:
        """A job file, or an order file in a spreadsheet."""
        window, path = self._window, path.absolute()
        try:
            is_job = opening.is_job_file(path)
        except InputError as error:
            tell(window, tr("This file could not be opened."), str(error))
            return
        if not window.filing.may_drop_work():
            return
        if is_job:
            window.filing.load(path)
        elif job := self._read_orders(path):
            self._begin(job, path.stem)

    def open_example(self, path: Path) -> None:
        if self._window.filing.may_drop_work():
            job, plan = read_job_file(path)
            self._window.filing.begin(replace(job, name=tr(job.name)), plan)

    def import_file(self) -> None:
        window = self._window
        path = name_to_open(window, tr("Import orders"), window.settings.folder, tr("Orders"), opening.ORDER_SUFFIXES)
        if path and (job := self._read_orders(path)):
            self._take(job, path.stem)

    def import_clipboard(self) -> None:
        from loadplanner.ui.importing.dialog import import_clipboard

        if job := import_clipboard(self._window):
            self._take(job, "")

    def edit_item_master(self) -> None:
        from loadplanner.ui.importing.master import edit_item_master

        edit_item_master(self._window, self._window.document.job)

    def export(self) -> None:
        job, plan = self._window.document.job, self._window.document.plan
        kinds = {".xlsx": tr("Excel workbooks"), ".csv": tr("CSV files")}
        if plan and plan.loads:
            kinds[".html"] = tr("3D viewer for a browser")
        title = self._window.filing.title

        def write(path: Path) -> None:
            if plan and path.suffix.lower() == ".html":
                from loadplanner.sheets.viewer import write_viewer

                write_viewer(path, replace(job, name=job.name or title), plan)
            else:
                opening.save(path, job, plan)

        self._write(tr("Export"), tr("{job} plan", job=title), kinds, write)

    def save_template(self) -> None:
        from loadplanner.files.workbook.template import write_template

        units, kinds = self._window.document.job.units, {".xlsx": tr("Excel workbooks")}
        self._write(tr("Save a blank order form"), tr("Orders"), kinds, lambda path: write_template(path, units))

    def _write(self, title: str, stem: str, kinds: dict[str, str], write: Callable[[Path], None]) -> None:
        window = self._window
        if path := name_to_save(window, title, window.settings.folder, stem, kinds):
            try:
                wait_for(window, tr("Saving {name}…", name=path.name), lambda: write(path))
                window.say(tr("Saved {name}", name=path))
            except InputError as error:
                tell(window, tr("The file was not written."), str(error))

    def _read_orders(self, path: Path) -> Job | None:
        from loadplanner.ui.importing.dialog import import_orders

        job = import_orders(self._window, path)
        if job:
            self._window.settings.remember_file(path)
        return job

    def _begin(self, job: Job, stem: str) -> None:
        self._window.filing.begin(self._window.tables.library.started(job), stem=stem, unsaved=True)
        self._window.tables.show_section("items")

    def _take(self, imported: Job, stem: str) -> None:
        """Into the open job, whose rules and plan stay."""
        window, job = self._window, self._window.document.job
        if job in (Job(units=job.units), window.tables.library.started(with_practice(Job(units=job.units)))):
            self._begin(imported, stem)
            return
        question = tr("This job already has order lines. What has a place in the plan keeps it where it can.")
        answer = ask(window, question, [tr("Add to them"), tr("Replace them")]) if job.items else 0
        if answer is None:
            return
        job = merged(job, imported, replacing=bool(answer))
        job = window.tables.library.with_tariffs(job, but=window.document.job.customer_by_id)
        if flaws := job_flaws(job):
            tell(window, tr("These orders do not fit into this job."), "\n".join(flaw.sentence(job) for flaw in flaws))
        else:
            take_orders(window, window.document, job, replacing=bool(answer))


def merged(job: Job, imported: Job, replacing: bool = False) -> Job:
    """The job with the imported lines, added or in place of its own. Of a customer or a vehicle, the file holds."""
    for section in ("vehicles", "cartons", "carriers"):
        job = with_rows(job, section, getattr(imported, section))
    # Plain orders only name their pallet types, whose limits the job may have set.
    named = () if imported.vehicles else job.pallet_by_id
    job = with_rows(job, "pallets", (pallet for pallet in imported.pallets if pallet.id not in named))
    job = with_rows(job, "customers", [filled_in(each, job.customer(each.id)) for each in imported.customers])
    items = (replaced if replacing else added)(job.items, imported.items)
    customers = tuple(with_lanes_of(job, customer) for customer in job.customers) if job.vehicles else job.customers
    job = replace(job, items=items, customers=customers)
    if not any(item.classes for item in imported.items):
        return job
    # The new goods must also keep apart from those that were there.
    from loadplanner.files.orders.hazards import with_hazards_apart

    apart = tuple(dict.fromkeys((*job.rules.apart, *imported.rules.apart)))
    return with_hazards_apart(replace(job, rules=replace(job.rules, apart=apart)))
