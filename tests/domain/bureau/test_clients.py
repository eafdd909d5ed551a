from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.bureau.clients import Action, Link, LinkChange

flags = st.booleans()
links = st.builds(
    Link, st.sampled_from("12"), st.sampled_from("ab"), st.sampled_from(["", "EMP"]), flags, flags, flags
)
changes = st.builds(LinkChange, st.sampled_from(Action), links) | st.builds(
    LinkChange, st.just(Action.UPDATE), links, st.just("3")
)


@given(changes, st.lists(links, unique_by=lambda each: each.key))
def test_a_change_can_be_laid_over_irs_list_whether_or_not_ir_has_caught_up(change, held):
    once = change.applied_to(held)
    assert change.shows_in(once)
    assert change.applied_to(once) == once
    assert {each for each in held if each.key != change.link.key} <= set(once)


def test_a_link_that_ir_shows_as_approved_stays_approved():
    asked = Link("1", "a", "EMP", pending=True)
    (link,) = LinkChange(Action.LINK, asked).applied_to([Link("1", "a", "EMP")])
    assert not link.pending
