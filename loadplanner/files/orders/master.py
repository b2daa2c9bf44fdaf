"""The item master: the sizes and handling rules of articles, kept once. On disk it is a job file."""

import os
from dataclasses import replace
from pathlib import Path

from loadplanner.files.jobfile import read_job_file, save_job_file
from loadplanner.files.orders.lines import ORDER_FIELDS, article_key
from loadplanner.files.orders.roles import FIELDS
from loadplanner.files.user_files import prepared, user_file
from loadplanner.model.items import Item
from loadplanner.model.job import Job


def master_path() -> Path:
    return user_file("item-master.loadplan")


def load_master() -> Job:
    return read_job_file(master_path())[0] if os.path.exists(master_path()) else Job()


def save_master(master: Job) -> None:
    save_job_file(prepared(master_path()), master)


def with_own_pallets(master: Job | None, equipment: Job | None) -> Job:
    """An order may also name the pallets of the site."""
    master = master or Job()
    return replace(master, pallets=tuple((master.pallet_by_id | (equipment or Job()).pallet_by_id).values()))


def with_articles(master: Job, job: Job, is_order: bool = False) -> Job:
    """The master with the job's articles added. They replace those with the same number.

    The remarks and other cells of an order are about that day, and stay behind.
    """
    articles = {article_key(item.id): item for item in master.items}
    for item in job.items:
        if item.article == item.id or item.article not in job.item_by_id:
            articles[article_key(item.id)] = _as_article(replace(item, remark="", columns={}) if is_order else item)
    pallets = master.pallet_by_id | job.pallet_by_id
    used = dict.fromkeys(item.pallet for item in articles.values() if item.pallet)
    return Job(
        units=master.units if master.items else job.units,
        items=tuple(articles.values()),
        pallets=tuple(pallets[name] for name in used),
        extra=master.extra,
    )


def _as_article(item: Item) -> Item:
    plain = {name: FIELDS[name].default for name in ORDER_FIELDS if name in FIELDS and name != "id"}
    return replace(item, **plain, name=item.description)
