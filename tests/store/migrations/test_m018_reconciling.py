import pytest

from payday_desktop.domain.errors import Problem
from tests.support.history import filed_payday


def test_a_filed_revision_is_not_reopened_without_the_journal(desk, employer):
    filed_payday(desk, employer)
    with pytest.raises(Problem, match="cannot be changed"):
        desk.store.write("UPDATE revisions SET state = 'draft'")
