import tomllib
from collections import defaultdict

from loadplanner.bundled import resource
from loadplanner.files.vocabulary import words_of


def test_no_spelling_is_empty_or_has_two_meanings():
    meanings = defaultdict(set)
    for file in resource("vocabulary").iterdir():
        for table, entries in tomllib.loads(file.read_text("utf-8")).items():
            for meaning, spellings in entries.items():
                for spelling in spellings.split(","):
                    meanings[table, words_of(spelling)].add(meaning)
    assert {key: found for key, found in meanings.items() if len(found) > 1 or not key[1]} == {}
