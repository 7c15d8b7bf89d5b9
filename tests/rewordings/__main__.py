"""Lists the bundled formulas that differ from a release's, so that confirmations of their rules stay valid.

    python -m tests.rewordings 491ee8b

Run it only if each change leaves the demand of the standard as it was. A changed figure of a standard is never listed.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from checker.expressions.fingerprints import fingerprint
from checker.expressions.program import meaning_of
from checker.expressions.rewordings import FILE, Wording, digest_of, rewordings
from checker.model.problems import Location
from checker.reading.rules.library import Library
from tests.rewordings.formulas import bundled_rules

# These now read their paragraph differently, so their confirmations must lapse.
READ_ANEW = ("EUROC-VESSELS-LISTED", "EUROC-STATIC-FIRING", "EUROC-FILL-AND-DRAIN", "EUROC-FILLING", "UL2-FLUTTER")


def rules_of(release):
    script = Path(__file__).with_name("formulas.py").read_text()
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", release], capture_output=True, check=True).stdout
        subprocess.run(["tar", "x"], input=archive, cwd=folder, check=True)
        if not Path(folder, "checker/reading/rules").is_dir():
            script = script.replace("reading.rules.library", "reading.library")
        return json.loads(subprocess.check_output([sys.executable, "-c", script], cwd=folder))


def entries_for(library, released, formulas, rule, kind, pack):
    wording = Wording(library.program, pack, {})
    today = wording.of_rule(rule)
    if digest_of("\n".join(today)) != digest_of("\n".join(released["own"])) and rule.id not in READ_ANEW:
        yield wording.key_of_rule(rule), [digest_of("\n".join(today)), released["own"]]
    named = (name.split(".") for name in released["formulas"])
    before = {(library.kind(owner, Location("")), name) for owner, name in named}
    now = library.program.reached_by(filter(None, (rule.require, rule.when)), kind, pack)
    for owner, name in before.union(now):
        text, old_text = wording.today((owner, name)), formulas.get(f"{owner.name}.{name}")
        is_of_standard = name in pack.parameters and meaning_of(owner, pack, name) is pack.parameters[name]
        if is_of_standard:
            old_text = formulas.get(name)
        is_newly_read = (owner, name) not in before and text is not None
        is_reworded = digest_of(text) != digest_of(old_text)
        if (is_newly_read or is_reworded) and not (is_of_standard and is_reworded):
            yield wording.key_of((owner, name)), [digest_of(text), old_text]


def main(release):
    library, released = Library(), rules_of(release)
    formulas = {}
    for key, rule in released.items():
        formulas.setdefault(key.split()[0], {}).update(rule["formulas"] | rule["figures"])
    rules = {key: rule for key, rule in bundled_rules(library) if key in released}
    listed = {}
    for key, rule in rules.items():
        for name, entry in entries_for(library, released[key], formulas[key.split()[0]], *rule):
            if entry[1] or name not in listed:
                listed[name] = entry
    lines = (f"{json.dumps(name)}: {json.dumps(entry, ensure_ascii=False)}" for name, entry in sorted(listed.items()))
    FILE.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
    rewordings.cache_clear()
    changed = [
        key for key, rule in rules.items() if fingerprint(library.program, *rule) != released[key]["fingerprint"]
    ]
    print(f"{len(listed)} formulas are listed. {len(changed)} of {len(rules)} rules have changed:", *changed, sep="\n")


main(sys.argv[1])
