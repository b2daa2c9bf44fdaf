"""Plan, Plan the rest, Place the difference and Repair, with the questions that may have to come first."""

from loadplanner.editing.fleet import add_vehicle, unplanned
from loadplanner.editing.replan import for_the_dock, for_the_rest, has_locks
from loadplanner.model.consignments import has_ltl
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Plan
from loadplanner.model.wording import count_text
from loadplanner.ui.messages import ask, tell
from loadplanner.ui.search import Search
from loadplanner.ui.workspace import Workspace


class PlanCommands:
    def __init__(self, window: Workspace) -> None:
        self._window, self._document = window, window.document
        self.search = Search(window.document, window)
        self.search.failed.connect(self._report)
        self.search.ended.connect(self._say_outcome)
        self._before: tuple[Job, Plan | None] = (window.document.job, None)
        self._asked = False
        self._locks: dict[int, tuple[Load, bool]] = {}
        window.document.leaving.connect(self._forget_plan)
        window.document.changed.connect(self._notice_changed_order)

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
        if not document.violations:
            self._start(tr("Place the difference"), for_the_dock(document.job, document.plan))
        elif ask(self._window, tr("This plan breaks a rule, so it must be repaired first."), [tr("Repair")]) == 0:
            self.search.repair(tr("Place the difference"), self._window.settings.search_seconds, whole_dock=True)

    def repair(self) -> None:
        self.search.repair(tr("Repair"), self._window.settings.search_seconds)

    def load_by_hand(self) -> None:
        if self._document.job.vehicles or self._window.tables.choose("vehicles"):
            job = self._document.job
            self._document.apply(tr("Load by hand"), add_vehicle(unplanned(job), job.vehicles[0].id).plan, show=0)

    def _start(self, step: str, keep: Plan | None, to_match: Plan | None = None) -> None:
        self._window.notices.withdraw("order")
        self.search.plan(step, self._window.settings.search_seconds, keep, to_match)

    def _say_outcome(self) -> None:
        if self.search.is_outdone:
            self._window.say(tr("The search found no better plan, so this one is kept."))
        else:
            self._window.say(tr("Planning has ended.") if self.search.found else "")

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

    def _forget_plan(self) -> None:
        self._before, self._asked = (self._document.job, None), False

    def _notice_changed_order(self) -> None:
        document, notices = self._document, self._window.notices
        (job, plan), self._before = self._before, (document.job, document.plan)
        if not (document.plan and document.plan.left and plan):
            notices.withdraw("order")
        elif document.job is not job:
            waiting = sum(lot.quantity for lot in document.plan.left)
            if waiting > sum(lot.quantity for lot in plan.left):
                text = tr(
                    "The job has changed and the plan is kept. Pieces with no place: {count}.",
                    count=count_text(waiting),
                )
                notices.post("order", text, {tr("Place the difference"): self.place_the_difference})


def needs_vehicles(job: Job) -> bool:
    """Whether there is no vehicle, and some goods that can go neither by LTL nor by courier."""
    others = ((item.parcel and job.cartons) or has_ltl(job, item.customer) for item in job.items)
    return not job.vehicles and not all(others)
