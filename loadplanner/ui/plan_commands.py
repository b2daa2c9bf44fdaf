"""Plan, Plan the rest, Place the difference and Repair, with the questions that may have to come first."""

from collections.abc import Collection
from functools import partial

from loadplanner.editing.account import Day
from loadplanner.editing.dock import lots_of
from loadplanner.editing.edit import RefusedError
from loadplanner.editing.fleet import add_vehicle, out_today, unplanned
from loadplanner.editing.replan import for_the_rest, has_locks
from loadplanner.editing.revising import Proposal, placing, repairing, sending
from loadplanner.editing.succession import with_pallet_numbers_of, with_vehicles_of
from loadplanner.model.consignments import has_ltl
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Plan
from loadplanner.model.prices import priced
from loadplanner.ui.changes.offer import chosen_plan
from loadplanner.ui.changes.report import Report
from loadplanner.ui.changes.task import Revision
from loadplanner.ui.messages import ask, tell
from loadplanner.ui.search import Search
from loadplanner.ui.workspace import Workspace


class PlanCommands:
    def __init__(self, window: Workspace) -> None:
        self._window, self._document = window, window.document
        self.search = Search(window.document, window)
        self.search.failed.connect(self._report)
        self.search.ended.connect(self._say_outcome)
        self._before: tuple[Job, Plan | None] | None = None
        self._asked = False
        window.document.leaving.connect(self._forget_question)
        self._afresh = False
        self._locks: dict[int, tuple[Load, bool]] = {}
        self.report = Report(window, self.place_the_difference, self.repair)
        window.tabs.editor.commands.customers_sent.connect(self.send_customers)
        window.tabs.editor.commands.vehicle_out.connect(self.take_out_of_service)

    @property
    def has_locks(self) -> bool:
        """The menus ask at every change, so a load is looked through only once."""
        known, loads = self._locks, self._document.plan.loads if self._document.plan else ()
        self._locks = {id(load): known.get(id(load)) or (load, has_locks(Plan(loads=(load,)))) for load in loads}
        return any(locked for _, locked in self._locks.values())

    def plan(self) -> None:
        if not self._ready():
            return
        if not self.has_locks:
            document = self._document
            self._start(tr("Plan"), None, None if document.violations or document.checking else document.plan)
            return
        choices = [tr("Plan around them"), tr("Start afresh")]
        answer = ask(self._window, tr("Some pieces or vehicles are locked."), choices)
        if answer == 0:
            self.plan_the_rest()
        elif answer == 1:
            self._start(tr("Plan"), None)

    def plan_the_rest(self) -> None:
        """Around the locks or, with no lock set, around all that has a place."""
        if self._ready() and (plan := self._document.plan):
            if self.has_locks:
                self._start(tr("Plan the rest"), for_the_rest(self._document.job, plan))
            else:
                self.place_the_difference()

    def place_the_difference(self) -> None:
        document = self._document
        if not self._ready() or not document.plan:
            return
        question = tr("This plan breaks a rule, so it must be repaired first.")
        if not document.violations or ask(self._window, question, [tr("Repair")]) == 0:
            self._revise(tr("Place the difference"), document.job, partial(placing, document.job, document.plan))

    def repair(self) -> None:
        if plan := self._document.plan:
            self._revise(tr("Repair"), self._document.job, partial(repairing, self._document.job, plan))

    def send_customers(self, customers: Collection[str | None], row: int) -> None:
        job, plan = self._document.job, self._document.plan
        if plan:
            self._revise(
                tr("Send the customer"), job, partial(sending, job, plan, customers, row), plan.load_names[row]
            )

    def take_out_of_service(self, row: int) -> None:
        """Only the goods of that vehicle get a new place."""
        if before := self._document.plan:
            job, plan = out_today(self._document.job, before, row)
            lots = lots_of(before.loads[row].pieces)
            self._revise(tr("Vehicle out today"), job, partial(placing, job, priced(job, plan), lots=lots))

    def load_by_hand(self) -> None:
        if self._document.job.vehicles or self._window.tables.choose("vehicles"):
            job = self._document.job
            self._document.apply(tr("Load by hand"), add_vehicle(unplanned(job), job.vehicles[0].id).plan, show=0)

    def _revise(self, step: str, job: Job, revision: Revision, show: str | None = None) -> None:
        def take(proposal: Proposal | RefusedError) -> None:
            document = self._document
            if isinstance(proposal, RefusedError):
                tell(self._window, tr("Nothing was changed."), str(proposal))
            elif document.plan and (plan := chosen_plan(self._window, Day(document.job, document.plan), job, proposal)):
                self._apply(step, job, plan, show)

        self.search.revise(self._window.settings.search_seconds, revision, take)

    def _apply(self, step: str, job: Job, plan: Plan, show: str | None) -> None:
        """A vehicle that has changed comes to the front: `show` or the one that is there, if it is among them."""
        document = self._document
        if document.plan is None or (job, plan) == (document.job, document.plan):
            self._window.say(tr("Nothing was changed."))
            return
        was = dict(zip(document.plan.load_names, document.plan.loads, strict=True))
        show = show or (None if document.shown is None else document.plan.load_names[document.shown])
        document.revise(step, plan, job)
        changed = [name for name, load in zip(plan.load_names, plan.loads, strict=True) if was.get(name) != load]
        if name := show if show in (changed or plan.load_names) else next(iter(changed), None):
            document.show_load(plan.load_names.index(name))

    def _start(self, step: str, keep: Plan | None, to_match: Plan | None = None) -> None:
        job, old = self._document.job, self._document.plan

        def adopt(plan: Plan) -> Plan:
            assert old
            plan = with_pallet_numbers_of(old, plan) if keep is None else plan
            # Until its sheets are out, a plan made afresh counts its vehicles from 1 again.
            is_known = keep or self.report.is_issued or any(load.number or load.seal or load.tare for load in old.loads)
            return with_vehicles_of(old, plan) if is_known else plan

        self.search.plan(step, self._window.settings.search_seconds, keep, to_match, adopt if old else None)
        self._before, self._afresh = (job, old), keep is None

    def _say_outcome(self) -> None:
        before, self._before = self._before, None
        if before and self.search.is_outdone:
            self._window.say(tr("The search found no better plan, so this one is kept."))
        elif before and self.search.found:
            self._window.say(tr("Planning has ended."))
            self.report.planned(*before)
        # A plan that was cut short, or built around locks, would lose to a denser one for other reasons.
        if before and self._afresh and self.search.ran_its_course:
            self._window.panel.denser.look(self.search.seconds)

    def _ready(self) -> bool:
        window = self._window
        window.tables.finish_typing()
        if self._document.drafts:
            window.show_tables()
            window.tables.show_first_fault()
            tell(window, tr("Some cells are marked as wrong or incomplete. Correct them or remove their rows first."))
            return False
        if not self._document.job.items:
            tell(window, tr("There is nothing to plan yet. Open an order file, or type or paste some order lines."))
            return False
        return self._has_vehicles()

    def _has_vehicles(self) -> bool:
        """With no site to say that there are none, LTL rates are no reason to plan without asking for vehicles."""
        job, tables = self._document.job, self._window.tables
        if needs_vehicles(job):
            return tables.choose("vehicles", tr("Plan with these"))
        if (
            job.vehicles
            or self._asked
            or self._document.plan
            or all(item.parcel for item in job.items)
            or tables.library.site()
        ):
            return True
        self._asked = tables.choose("vehicles", tr("Plan with these"), tr("Plan without vehicles"))
        return self._asked

    def _report(self, message: str) -> None:
        kept = tr("Planning stopped. The last plan is kept.")
        tell(self._window, kept if self._document.plan else tr("No plan could be made."), message)

    def _forget_question(self) -> None:
        self._asked = False


def needs_vehicles(job: Job) -> bool:
    """Whether there is no vehicle, and some goods that can go neither by LTL nor by courier."""
    others = ((item.parcel and job.cartons) or has_ltl(job, item.customer) for item in job.items)
    return not job.vehicles and not all(others)
