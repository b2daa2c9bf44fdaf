"""Sets up the site, offers to at the right moments, and passes it on as a file."""

import contextlib
from dataclasses import replace
from pathlib import Path

from loadplanner.files.equipment import SITE_SECTIONS, read_equipment
from loadplanner.files.jobfile import SUFFIX
from loadplanner.files.practice import practice_rules
from loadplanner.files.presets import in_units
from loadplanner.files.site import (
    decline_site,
    is_decided,
    new_site,
    read_site_file,
    site_from,
    store_site,
    stored_site,
    with_site,
    write_site_file,
)
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job, Rules
from loadplanner.model.language import tr
from loadplanner.model.quantities import IMPERIAL, METRIC
from loadplanner.model.wording import count_text
from loadplanner.ui.file_dialogs import name_to_open, name_to_save
from loadplanner.ui.messages import ask, tell, wait_for
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.workspace import Workspace

_GUIDE, _OF_THIS_JOB = "site guide", "site of this job"


class SiteCommands:
    def __init__(self, window: Workspace) -> None:
        self._window = window
        tables = window.tables
        tables.carriers.edited.connect(self._offer_to_keep)
        for name in ("vehicles", "pallets", "cartons", "rules"):
            tables.sections[name].model.edited.connect(self._offer_to_keep)
        window.filing.site_opened.connect(self.open_file)
        window.document.leaving.connect(lambda: window.notices.withdraw(_OF_THIS_JOB))
        window.document.leaving.connect(lambda: window.notices.withdraw(_GUIDE))

    def offer_guide(self) -> None:
        """At each start, until the site is set up or the offer is turned down."""
        # Kept equipment that is damaged is reported where it is needed.
        with contextlib.suppress(InputError):
            if not is_decided():
                text = tr("Shipping from the same place every day? Set up your vehicles, carriers and articles once.")
                answers = {tr("Set up the site…"): self.set_up, tr("No, thanks"): self._decline}
                self._window.notices.post(_GUIDE, text, answers)

    def set_up(self) -> None:
        from loadplanner.files.orders.master import load_master
        from loadplanner.ui.site.guide import SiteGuide

        window = self._window
        try:
            site, kept = stored_site() or self._first_site(), read_equipment()
            master = wait_for(window, tr("Opening the item master…"), load_master)
        except InputError as error:
            tell(window, tr("The site could not be opened."), str(error))
            return
        guide = SiteGuide(window, site, kept, master)
        if guide.exec():
            self._changed()
        guide.deleteLater()

    def keep_from_job(self) -> None:
        job = self._window.document.job
        try:
            store_site(site_from(job, stored_site() or new_site(job.units)))
            self._window.say(tr("The site is saved. Every new job starts with it."))
        except InputError as error:
            tell(self._window, tr("The site was not saved."), str(error))

    def save_file(self) -> None:
        from loadplanner.files.orders.master import load_master

        window = self._window
        if (site := window.tables.library.site()) is None:
            if ask(window, tr("The site is not set up yet."), [tr("Set up the site…")]) == 0:
                self.set_up()
        elif path := name_to_save(
            window, tr("Save the site"), window.settings.folder, tr("Site"), {SUFFIX: tr("Site files")}
        ):
            try:
                wait_for(
                    window, tr("Saving {name}…", name=path.name), lambda: write_site_file(path, site, load_master())
                )
                window.say(tr("Saved {name}", name=path))
            except InputError as error:
                tell(window, tr("The file was not written."), str(error))

    def open_file(self, path: Path | None = None) -> None:
        window = self._window
        chosen = path or name_to_open(
            window, tr("Open a site"), window.settings.folder, tr("Site files"), (SUFFIX, ".json")
        )
        if chosen is None:
            return
        try:
            site = wait_for(window, tr("Opening {name}…", name=chosen.name), lambda: read_site_file(chosen))
            if ask(window, _question(chosen, site), [tr("Use this site")]) == 0:
                wait_for(window, tr("Saving the site…"), lambda: store_site(site))
                self._changed()
        except InputError as error:
            tell(window, tr("This file could not be opened."), str(error))

    def _first_site(self) -> Job:
        """What the open job has is a good start. A depot's orders are mostly part pallets, so these are mixed."""
        window, job = self._window, self._window.document.job
        site = new_site(
            job.units if window.filing.started else IMPERIAL if window.settings.units == "imperial" else METRIC
        )
        if window.filing.started:
            site = replace(site_from(job, site), rules=practice_rules(job.rules, job.units))
        return replace(site, rules=replace(site.rules, mixed_pallets=True))

    def _changed(self) -> None:
        window = self._window
        window.notices.withdraw(_GUIDE)
        window.say(tr("The site is saved. Every new job starts with it."))
        if window.filing.started:
            answers = {tr("Use it in this job too"): self._use_in_job}
            window.notices.post(_OF_THIS_JOB, tr("The site is saved. The open job still has its own set-up."), answers)

    def _use_in_job(self) -> None:
        document = self._window.document
        if site := self._window.tables.library.site():
            bare = replace(document.job, vehicles=(), carriers=())
            job = with_site(bare, replace(site, vehicles=site.vehicles or document.job.vehicles))
            change_job(document, tr("Use the site"), replace(job, rules=site.rules))

    def _offer_to_keep(self) -> None:
        """What is changed in a job does not reach the next job by themselves."""
        window, job = self._window, self._window.document.job
        if window.filing.path is not None:
            return
        site = window.tables.library.site() or new_site(job.units)
        if _departs(job, site):
            text = tr("This job's equipment or rules differ from those that new jobs start with.")
            window.notices.post(_OF_THIS_JOB, text, {tr("Use them for every new job"): self.keep_from_job})
        else:
            window.notices.withdraw(_OF_THIS_JOB)

    def _decline(self) -> None:
        try:
            decline_site()
        except InputError as error:
            self._window.say(error.problems[0])


def _departs(job: Job, site: Job) -> bool:
    """A vehicle that is added for one job is no departure, unless it is owned."""
    for section in SITE_SECTIONS:
        known = {row.id: row for row in getattr(site, section)}
        for row in getattr(job, section):
            if row.id in known:
                if row not in (known[row.id], in_units(known[row.id], job.units)):
                    return True
            elif section == "carriers" or getattr(row, "available", None) is not None:
                return True
    return job.rules not in (in_units(site.rules, job.units), Rules())


def _question(path: Path, site: Job) -> str:
    return tr(
        "Use the site in {name} for every new job?\n\n"
        "Vehicles: {vehicles}\nCarriers: {carriers}\nArticles: {articles}\n\n"
        "It takes the place of your own site. Its articles join your item master.",
        name=path.name,
        vehicles=", ".join(site.vehicle_by_id) or "–",
        carriers=", ".join(site.carrier_by_id) or "–",
        articles=count_text(len(site.items)),
    )
