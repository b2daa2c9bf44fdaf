"""Keeps the equipment and tariffs that the user types, for the next job."""

from collections.abc import Collection
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from loadplanner.files.equipment import forget_equipment, keep_equipment, read_equipment, site_ids, with_known_customers
from loadplanner.files.site import stored_site, with_site
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.ui.document import Document
from loadplanner.ui.tables.references import with_named_customers


class Library(QObject):
    """A row that was edited in this job is kept as it stands, so an undo reaches the kept copy too."""

    message = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._job = document, document.job
        self._followed: dict[str, set[str]] = {}
        document.leaving.connect(self._forget_job)
        document.changed.connect(self._follow)

    def read(self) -> Job:
        try:
            return read_equipment()
        except InputError as error:
            self.message.emit(error.problems[0])
            return Job()

    def with_tariffs(self, job: Job, but: Collection[str] = ()) -> Job:
        """An imported order with a row for each customer, and what it leaves open taken from the kept tariffs."""
        job = with_named_customers(job)
        filled = with_known_customers(job, self.read(), but)
        if names := [each.id for each in filled.customers if each != job.customer(each.id)]:
            self.message.emit(tr("Your kept tariffs and routes were filled in for: {names}", names=", ".join(names)))
        return filled

    def site(self) -> Job | None:
        try:
            return stored_site()
        except InputError as error:
            self.message.emit(error.problems[0])
            return None

    def started(self, job: Job) -> Job:
        """A new job with the site's set-up and the kept tariffs."""
        if site := self.site():
            job = with_site(with_named_customers(job), replace(site, customers=()))
        return self.with_tariffs(job)

    def keep(self, section: str, ids: Collection[str], former: Collection[str] = ()) -> None:
        """`former` are the old ids of renamed rows. The site's own rows change only when the user says so."""
        followed, of_the_site = self._followed.setdefault(section, set()), set(site_ids(self.read(), section))
        if staying := set(ids) & of_the_site:
            self.message.emit(
                tr("Changed for this job only, and not in the site: {names}", names=", ".join(sorted(staying)))
            )
        ids, former = set(ids) - of_the_site, set(former) - of_the_site
        try:
            keep_equipment(self._document.job, section, ids)
            forget_equipment(section, followed & set(former))
        except InputError as error:
            self.message.emit(error.problems[0])
            return
        if set(ids) - followed and section != "customers":
            self.message.emit(tr("Kept for other jobs: {names}", names=", ".join(sorted(ids))))
        followed.update(ids)

    def _forget_job(self) -> None:
        self._followed.clear()

    def _follow(self) -> None:
        before, self._job = self._job, self._document.job
        for section, ids in self._followed.items():
            if getattr(before, section) is not getattr(self._job, section):
                self.keep(section, ids)
