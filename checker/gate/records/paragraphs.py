"""Changes to the checklist."""

from collections.abc import Collection, Iterator

from checker.gate.differences import Harmless, Objection, always, unexcused
from checker.gate.stored.model import Side, StoredParagraph
from checker.model.changes import ValueChange
from checker.model.checklist import RowStatus

_SETTLED = (RowStatus.SHOWN, RowStatus.NOT_APPLICABLE)
_IN_PARAGRAPH: Harmless[StoredParagraph] = {
    **dict.fromkeys(("status", "reason", "rules", "document_states"), always),  # results, which are judged apart
    "title": lambda was, _: not was.adds,  # an index is compared with the rules
    "required_means": lambda was, now: set(was.required_means or ()) <= set(now.required_means or ()),
    "not_applicable": lambda was, now: not (was.not_applicable and now.not_applicable),  # a new one is judged apart
    "replaces": lambda _, now: not now.replaces,
}


def objections_to_paragraphs(
    old: Side, new: Side, blocked_rules: Collection[str], changed_standards: Collection[str], *, complete: bool
) -> Iterator[Objection]:
    """A paragraph's state is not named again where one of its findings blocks, since that is the change to answer."""
    if old.paragraphs is None or new.paragraphs is None:
        return
    for cited in {**old.paragraphs, **new.paragraphs}:
        was, now = old.paragraphs.get(cited), new.paragraphs.get(cited)
        subjects = [{"standard": cited.standard, "clause": cited.clause}]
        if now is None or old.edition_of(cited.standard) != new.edition_of(cited.standard):
            subjects.append({"standard": cited.standard})
        rules = {rule for row in (was, now) if row for rule in row.rules}
        words = _statement(was, now)
        if was and rules.isdisjoint(blocked_rules):
            words = _worsening(was, now, complete=complete, rules_changed=cited.standard in changed_standards) or words
        if words:
            cause = ValueChange(
                str(cited), was.status if was else None, f"{now.status} ({now.reason})" if now else None
            )
            yield Objection(f"paragraph {cited.clause} {words}", tuple(subjects), (cause,))
        if was and now and (changes := unexcused(was, now, _IN_PARAGRAPH)):
            keys = ", ".join(change.name.replace("_", " ") for change in changes)
            yield Objection(f"paragraph {cited.clause} changed in its {keys}", tuple(subjects), changes)


def _statement(was: StoredParagraph | None, now: StoredParagraph | None) -> str | None:
    """What the project newly says in the paragraph's favour."""
    if now is None:
        return "was added by the project, and is gone" if was and was.adds else None
    if was is None and now.adds == "equivalent-safety":
        return "is a new equivalent-safety finding"
    return "is now stated not to apply" if now.not_applicable and not (was and was.not_applicable) else None


def _worsening(was: StoredParagraph, now: StoredParagraph | None, *, complete: bool, rules_changed: bool) -> str | None:
    if was.status == RowStatus.SHOWN:
        return None if now and now.status == RowStatus.SHOWN else "is no longer shown"
    if now is None:
        return None if was.adds or was.status == RowStatus.NOT_APPLICABLE else "is no longer in the list"
    if was.status == RowStatus.NOT_APPLICABLE:
        return "now applies, and is not shown" if complete and now.status not in _SETTLED else None
    if now.status == RowStatus.NOT_APPLICABLE:
        return "no longer applies, and its rules changed" if rules_changed else None
    lapsed = [
        name for name, state in now.document_states.items() if state != was.document_states.get(name) == "current"
    ]
    if lapsed:
        return f"rests on {lapsed[0]}, which is no longer current"
    return "has failed" if now.status == RowStatus.FAILED != was.status else None
