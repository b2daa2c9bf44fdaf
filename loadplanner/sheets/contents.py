"""Which pages a plan gets, and in what order."""

from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.sheets.book import Book, Column
from loadplanner.sheets.options import Options
from loadplanner.sheets.views import View, boxes_of, draw_view


def compose(job: Job, plan: Plan, options: Options) -> Book:
    book = Book(job.name, options)
    for load, name in zip(plan.loads, plan.load_names, strict=True):
        book.section(name)
        size, boxes = job.vehicle_by_id[load.vehicle].size, boxes_of(job, load.pieces)
        for view in (View.TOP, View.SIDE, View.ISO_LONG):
            draw_view(book.area(170), view, size, boxes, units=job.units)
        rows = [(str(number), box.label) for number, box in enumerate(boxes, 1)]
        book.table([Column("#"), Column("", 9)], rows, ticks=True)
    book.finish()
    return book
