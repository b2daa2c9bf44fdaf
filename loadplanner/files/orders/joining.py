"""Several order sheets of one workbook as one job."""

from dataclasses import replace

from loadplanner.files.orders.copying import changed
from loadplanner.files.orders.hazards import with_hazards_apart
from loadplanner.files.orders.lines import with_own_ids
from loadplanner.files.orders.reading import Reading, Totals
from loadplanner.model.items import Item
from loadplanner.model.language import tr


def joined(readings: list[Reading]) -> Reading:
    """The first reading with the lines, customers and findings of all. Each line names its sheet in a column."""
    first = readings[0]
    customers = dict(first.job.customer_by_id)
    items: list[Item] = []
    for reading in readings:
        names = {}
        for customer in reading.job.customers:
            # The same name with another stop or address is another delivery.
            clashes = customers.setdefault(customer.id, customer) != customer
            names[customer.id] = name = f"{customer.id}, {reading.sheet.name}" if clashes else customer.id
            customers[name] = replace(customer, id=name)
        sheet = {tr("Sheet"): reading.sheet.name}
        for item in reading.job.items:
            customer_id = names.get(item.customer or "", item.customer)
            own = changed(item, id=item.article, name=item.description)
            items.append(changed(own, customer=customer_id, columns={**item.columns, **sheet}))
    jobs = [reading.job for reading in readings]
    job = replace(
        first.job,
        items=tuple(with_own_ids(items)),
        customers=tuple(customers.values()),
        pallets=tuple({pallet.id: pallet for job in jobs for pallet in job.pallets}.values()),
    )
    return replace(
        first,
        job=with_hazards_apart(job),
        findings=list(dict.fromkeys(finding for reading in readings for finding in reading.findings)),
        totals=_sum([reading.totals for reading in readings]),
        stated=_sum([reading.stated for reading in readings]),
    )


def _sum(totals: list[Totals]) -> Totals:
    figures = zip(*((each.pieces, each.weight, each.volume) for each in totals), strict=True)
    return Totals(*(None if None in each else sum(each) for each in figures))
