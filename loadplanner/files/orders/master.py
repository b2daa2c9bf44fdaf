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


def with_articles(master: Job, job: Job) -> Job:
    """The master with the job's articles added. They replace those with the same number."""
    articles = {article_key(item.id): item for item in master.items}
    for item in job.items:
        if not _is_repeat(item, job):
            articles[article_key(item.id)] = _as_article(item)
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
    return replace(
        item, **plain, name=item.name.removeprefix(item.id).strip() if item.name.split()[:1] == [item.id] else item.name
    )


def _is_repeat(item: Item, job: Job) -> bool:
    """ "A-100 (2)" is a second line of A-100, and no article."""
    article, bracket, _ = item.id.rpartition(" (")
    return bool(bracket) and article in job.item_by_id and item.name.startswith(article)
